#include "core/debug/code/assembler.h"

#include <optional>

#include "core/debug/code/opcodes.h"
#include "core/debug/command_error.h"
#include "core/debug/words.h"
#include "devices/cpu/registers.h"

namespace dotwire::debug {
namespace {

using Bytes = std::vector<u8>;

bool listed(std::string_view list, const std::string& word) {
    return list.find(" " + word + " ") != std::string_view::npos;
}

bool is_reserved(const std::string& operand) {
    return listed(" a b c d e h l af bc de hl sp z nz nc [bc] [de] [hl] [hl+] [hl-] [c] ", operand);
}

// A register in the one spelling that the forms have; an expression as it was typed.
std::string normal_operand(std::string_view typed) {
    std::string operand(typed);
    if (operand.starts_with('(') && operand.find(')') == operand.size() - 1) {
        operand.front() = '[';
        operand.back() = ']';
    }
    std::string word = lower_case(operand);
    std::erase_if(word, [](char letter) { return letter == ' ' || letter == '\t'; });
    word = word == "[hli]" ? "[hl+]" : word == "[hld]" ? "[hl-]" : word == "[$ff00+c]" ? "[c]" : word;
    if (word.starts_with("sp+") || word.starts_with("sp-")) {
        return "sp+" + operand.substr(2);
    }
    return is_reserved(word) ? word : operand;
}

Form normal_form(std::string_view line) {
    Form form{lower_case(take_word(line))};
    auto& [mnemonic, operands] = form;
    for (const std::string_view operand : split_list(line)) {
        operands.push_back(normal_operand(operand));
    }
    if (listed(" ldi ldd ", mnemonic)) {
        std::ranges::replace(operands, std::string("[hl]"),
                             std::string(mnemonic == "ldi" ? "[hl+]" : "[hl-]"));
        mnemonic = "ld";
    } else if (mnemonic == "ld" && std::ranges::count(operands, "[c]") > 0) {
        mnemonic = "ldh";
    } else if (listed(" add adc sub sbc and xor or cp ", mnemonic) && operands.size() == 1) {
        operands.insert(operands.begin(), "a");
    } else if (mnemonic == "jp" && operands == std::vector<std::string>{"[hl]"}) {
        operands = {"hl"};
    }
    return form;
}

// What stands in `operand` where `pattern` has its capital; empty for a pattern with none.
std::optional<std::string> match(const std::string& pattern, const std::string& operand) {
    const std::size_t place = pattern.find_first_of("BWHRS");
    if (place == std::string::npos) {
        return pattern == operand ? std::optional<std::string>("") : std::nullopt;
    }
    const std::string before = pattern.substr(0, place);
    const std::string after = pattern.substr(place + 1);
    const bool bare = !operand.starts_with('[') && !operand.starts_with("sp+");
    if (is_reserved(operand) || operand.size() < pattern.size() || !operand.starts_with(before) ||
        !operand.ends_with(after) || (place == 0 && !bare)) {
        return std::nullopt;
    }
    return operand.substr(place, operand.size() - place - after.size());
}

Bytes encode(char capital, const std::string& text, u16 address, const Evaluator& evaluate) {
    const i64 value = evaluate(text);
    const auto require = [&](bool fits, const char* fault) {
        if (!fits) {
            throw CommandError("\"{}\" {}", text, fault);
        }
    };
    if (capital == 'W' || capital == 'R') {
        require(value >= -0x8000 && value <= 0xFFFF, "does not fit in 16 bits");
    }
    const int distance = static_cast<i16>(value - address - 2);
    switch (capital) {
    case 'W': return {low_byte(value), high_byte(value)};
    case 'R':
        require(distance >= -128 && distance < 128, "is too far for jr");
        return {static_cast<u8>(distance)};
    case 'H': require(value >> 8 == 0xFF || value >> 8 == 0, "is not from $FF00 to $FFFF"); break;
    default: require(value >= -128 && value <= 0xFF, "does not fit in a byte"); break;
    }
    return {static_cast<u8>(value)};
}

// `bytes` with the operands of `typed`, if that has the form.
std::optional<Bytes> try_form(const Form& form, Bytes bytes, const Form& typed, u16 address,
                              const Evaluator& evaluate) {
    if (form.mnemonic != typed.mnemonic ||
        !std::ranges::equal(form.operands, typed.operands, [](const auto& pattern, const auto& operand) {
            return match(pattern, operand).has_value();
        })) {
        return std::nullopt;
    }
    for (std::size_t index = 0; index < form.operands.size(); ++index) {
        const std::string& pattern = form.operands[index];
        if (const std::string text = match(pattern, typed.operands[index]).value_or(""); !text.empty()) {
            const Bytes more = encode(pattern[pattern.find_first_of("BWHRS")], text, address, evaluate);
            bytes.insert(bytes.end(), more.begin(), more.end());
        }
    }
    return bytes;
}

}  // namespace

bool is_mnemonic(std::string_view word) {
    const std::string mnemonic = normal_form(word).mnemonic;
    for (int opcode = 0; opcode < 256; ++opcode) {
        if (form_of(opcode).mnemonic == mnemonic || prefixed_form_of(opcode).mnemonic == mnemonic) {
            return mnemonic != "prefix";
        }
    }
    return false;
}

std::vector<u8> assemble(std::string_view line, u16 address, const Evaluator& evaluate) {
    Form typed = normal_form(line);
    std::vector<std::string>& operands = typed.operands;
    if (!is_mnemonic(typed.mnemonic)) {
        throw CommandError("\"{}\" is not an instruction", typed.mnemonic);
    }
    if ((typed.mnemonic == "db" && !operands.empty()) || (typed.mnemonic == "stop" && operands.size() < 2)) {
        Bytes bytes = typed.mnemonic == "db" ? Bytes() : Bytes{stop_opcode};
        for (const std::string& operand : operands.empty() ? std::vector<std::string>{"0"} : operands) {
            bytes.push_back(encode('B', operand, address, evaluate)[0]);
        }
        return bytes;
    }
    // These have a number in the opcode itself.
    if (listed(" rst bit res set ", typed.mnemonic) && !operands.empty() && !is_reserved(operands[0])) {
        const i64 number = evaluate(operands[0]);
        operands[0] = typed.mnemonic == "rst" ? fmt::format("${:02X}", number) : std::to_string(number);
    }
    for (int number = 0; number < 256 && typed.mnemonic != "db"; ++number) {
        const auto opcode = static_cast<u8>(number);
        if (auto bytes = try_form(form_of(opcode), {opcode}, typed, address, evaluate)) {
            return *bytes;
        }
        if (auto bytes =
                try_form(prefixed_form_of(opcode), {prefix_opcode, opcode}, typed, address, evaluate)) {
            return *bytes;
        }
    }
    throw CommandError("\"{}\": {} does not take those operands", trimmed(line), typed.mnemonic);
}

}  // namespace dotwire::debug
