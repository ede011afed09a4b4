#include "core/debug/commands/typing.h"

#include "core/debug/commands/commands.h"
#include "core/debug/cpu_registers.h"
#include "core/debug/hardware_registers.h"
#include "core/text/numbers.h"

namespace dotwire::debug {

std::string_view last_word(std::string_view line) {
    return line.substr(line.find_last_of(" \t[]{}()+-*/,=<>!&|^~") + 1);
}

std::string common_start(const std::vector<std::string>& words) {
    std::string common = words[0];
    for (const std::string& word : words) {
        common.erase(std::ranges::mismatch(common, word).in1, common.end());
    }
    return words.size() == 1 ? common + ' ' : common;
}

std::string word_list(const std::vector<std::string>& words) {
    constexpr std::size_t most_words = 100;
    std::string list;
    for (std::size_t index = 0; index < std::min(words.size(), most_words); ++index) {
        list += words[index] + "  ";
    }
    return words.size() > most_words ? list + "..." : list;
}

bool is_usable_name(std::string_view description) {
    const std::string_view name = take_until(description, '+');
    return !name.empty() && name == last_word(name) && !CpuRegister::named(name);
}

bool repeats(std::string_view line) {
    line = without_comment(line);
    constexpr std::array runs{command::go_on,
                              command::step,
                              command::next,
                              command::finish,
                              command::frame,
                              command::reverse_step,
                              command::reverse_continue,
                              command::step_line,
                              command::next_line,
                              command::reverse_step_line,
                              command::reverse_next_line};
    try {
        return !line.empty() && std::ranges::count(runs, find_command(take_word(line)).run) > 0;
    } catch (const CommandError&) {
        return false;
    }
}

std::string option_address(const std::string& text, const Symbols& symbols) {
    return parse_number<u16>(text, 16) && !symbols.find(text) ? "$" + text : text;
}

std::vector<std::string> completions(std::string_view line, const Symbols& symbols) {
    const std::string start = lower_case(last_word(line));
    const std::string before = lower_case(trimmed(line.substr(0, line.size() - start.size())));
    std::vector<std::string> words;
    const auto offer = [&](std::string_view word) {
        if (lower_case(word).starts_with(start)) {
            words.emplace_back(word);
        }
    };
    if (before.empty() || before == "help") {
        for (const CommandEntry& command : command_list()) {
            offer(command.name);
        }
        return words;
    }
    for (const auto& [name, location] : symbols.all()) {
        if (!Symbols::is_debug_record(name)) {
            offer(name.starts_with('_') && !start.starts_with('_') ? name.substr(1) : name);
        }
    }
    std::ranges::for_each(symbols.source().files, offer);
    for (const HardwareRegister& hardware : hardware_registers()) {
        offer(hardware.name);
    }
    return words;
}

}  // namespace dotwire::debug
