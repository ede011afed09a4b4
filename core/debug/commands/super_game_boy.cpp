// The command that looks into a Super Game Boy.

#include "core/debug/commands/commands.h"
#include "core/debug/sgb_report.h"
#include "core/machine/board.h"

namespace dotwire::debug::command {

void super_game_boy(Shell& shell, std::string_view arguments) {
    Board& board = shell.board();
    if (!board.super_game_boy) {
        throw CommandError("this console is no Super Game Boy; its model is {}", board.model.name);
    }
    const std::string part = lower_case(arguments);
    if (!part.empty() && part != "packets" && part != "palettes" && part != "attributes") {
        throw CommandError("\"{}\" is not packets, palettes or attributes", arguments);
    }
    const auto show = [&](std::string_view name, std::string_view heading,
                          const std::vector<std::string>& lines) {
        if (part.empty() || part == name) {
            shell.say(std::string(heading));
            for (const std::string& line : lines) {
                shell.say("  " + line);
            }
        }
    };
    const sgb::Memory& memory = board.super_game_boy->memory();
    if (part.empty()) {
        constexpr std::array masks{"none", "freeze", "black", "backdrop"};
        shell.say(fmt::format("Commands are {}, mask {}, pad {} of {}", memory.obeys ? "obeyed" : "ignored",
                              masks[static_cast<std::size_t>(memory.coloring.mask)],
                              board.joypad.current_pad() + 1, board.joypad.pad_count()));
    }
    show("palettes", "Palettes:", palette_lines(memory.coloring));
    show("attributes", "Attributes:", attribute_lines(memory.coloring));
    const sgb::PacketLog& log = board.super_game_boy->log();
    show("packets",
         log.size() == 0 ? "No packet has come" : "Packets, each with its frame:", packet_lines(log));
}

}  // namespace dotwire::debug::command
