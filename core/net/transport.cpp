#include "core/net/transport.h"

namespace dotwire::net {
namespace {

MessageText words_for(Cause cause) {
    switch (cause) {
    case Cause::Left: return translatable("net", "Your partner has left.");
    case Cause::OtherVersion:
        return translatable("net",
                            "Your partner has another version of Dotwire. Both players need the same.");
    case Cause::NoCartridge:
        return translatable("net", "Your partner has no copy of your cartridge. Each player needs both.");
    case Cause::BadPacket:
        return translatable("net", "Your partner’s Dotwire got a malformed packet, and has ended the link.");
    case Cause::Mismatch:
        return translatable("net",
                            "The game has gone differently on the two computers, so the link has ended.");
    case Cause::NoRoom: return translatable("net", "The host has no room for so many more players.");
    default: return translatable("net", "The connection to your partner is lost.");
    }
}

}  // namespace

Disconnect Disconnect::told(Cause cause) {
    return {cause, Message(words_for(cause))};
}

Disconnect Disconnect::bad_packet() {
    return {Cause::BadPacket,
            Message(translatable("net", "A malformed or oversized packet arrived, so the link has ended."))};
}

}  // namespace dotwire::net
