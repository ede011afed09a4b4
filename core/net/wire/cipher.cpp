#include "core/net/wire/cipher.h"

#include <sodium.h>

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

static_assert(Cipher::overhead == sizeof(u64) + crypto_aead_chacha20poly1305_IETF_ABYTES);

auto nonce_of(Delivery delivery, u64 number) {
    std::array<u8, crypto_aead_chacha20poly1305_IETF_NPUBBYTES> nonce{};
    std::memcpy(nonce.data(), &number, sizeof number);
    nonce.back() = static_cast<u8>(delivery);
    return nonce;
}

}  // namespace

std::vector<u8> Cipher::seal(Delivery delivery, std::span<const u8> plain) {
    const u64 number = sent_[static_cast<std::size_t>(delivery)]++;
    std::vector<u8> sealed(plain.size() + overhead);
    std::memcpy(sealed.data(), &number, sizeof number);
    crypto_aead_chacha20poly1305_ietf_encrypt(&sealed[sizeof number], nullptr, plain.data(), plain.size(),
                                              nullptr, 0, nullptr, nonce_of(delivery, number).data(),
                                              keys_.sending.data());
    return sealed;
}

std::optional<std::vector<u8>> Cipher::open(Delivery delivery, std::span<const u8> sealed) {
    if (sealed.size() < overhead) {
        return std::nullopt;
    }
    ByteReader in(sealed);
    const auto number = in.number<u64>();
    std::vector<u8> plain(sealed.size() - overhead);
    if (crypto_aead_chacha20poly1305_ietf_decrypt(
            plain.data(), nullptr, nullptr, in.rest().data(), in.rest().size(), nullptr, 0,
            nonce_of(delivery, number).data(), keys_.receiving.data()) != 0) {
        return std::nullopt;
    }
    if (delivery == Delivery::Quick ? !take_quick(number) : number < next_certain_) {
        return std::nullopt;
    }
    require_well_formed(delivery == Delivery::Quick || number == next_certain_++);
    return plain;
}

bool Cipher::take_quick(u64 number) {
    constexpr u64 remembered = 64;
    if (number > newest_quick_) {
        const u64 gain = number - newest_quick_;
        recent_quick_ = gain < remembered ? recent_quick_ << gain : 0;
        newest_quick_ = number;
    }
    const u64 age = newest_quick_ - number;
    if (age >= remembered || (recent_quick_ >> age & 1) != 0) {
        return false;
    }
    recent_quick_ |= u64{1} << age;
    return true;
}

}  // namespace dotwire::net
