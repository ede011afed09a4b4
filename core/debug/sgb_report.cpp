#include "core/debug/sgb_report.h"

#include <fmt/format.h>

namespace dotwire::debug {

std::vector<std::string> packet_lines(const sgb::PacketLog& log) {
    std::vector<std::string> lines;
    for (std::size_t index = 0; index < log.size(); ++index) {
        const auto [time, part, bytes] = log[index];
        const std::string_view name = part == 0 ? sgb::name_of(sgb::command_of(bytes[0])) : "...";
        lines.push_back(
            fmt::format("{:>6}  {:<8}  {:02X}", time / dots_per_frame, name, fmt::join(bytes, " ")));
    }
    return lines;
}

std::vector<std::string> palette_lines(const sgb::Coloring& coloring) {
    std::vector<std::string> lines;
    for (const sgb::Palette& palette : coloring.palettes) {
        lines.push_back(fmt::format("{}:  {:04X}", lines.size(), fmt::join(palette, " ")));
    }
    return lines;
}

std::vector<std::string> attribute_lines(const sgb::Coloring& coloring) {
    std::vector<std::string> lines(sgb::rows);
    for (std::size_t cell = 0; cell < coloring.attributes.size(); ++cell) {
        lines[cell / sgb::columns] += static_cast<char>('0' + coloring.attributes[cell]);
    }
    return lines;
}

}  // namespace dotwire::debug
