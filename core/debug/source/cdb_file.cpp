// A .cdb file has a record a line: M for a module, F for a function, S for a variable, T for a struct, and
// L for an address from the linker. The SDCC manual's "CDB file format" describes them.

#include "core/debug/source/cdb_file.h"

#include "core/debug/source/cdb_types.h"
#include "core/debug/words.h"
#include "core/text/bytes.h"
#include "core/text/numbers.h"
#include "core/text/text_lines.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t longest_cdb_name = 255;
constexpr u32 longest_instruction = 3;
// After so many it is no .cdb file, and reading on would only take long.
constexpr int most_bad_records = 1000;

constexpr MessageText bad_record =
    translatable("core", "%1, line %2: \"%3\" is not a record of a .cdb file.");

// G$score$0_0$0 for a global, Fgame$wave$0_0$0 for a static, and Lgame.main$i$2_0$40 for a local.
struct CdbName {
    explicit CdbName(std::string_view text) : scope(take_until(text, '$')), name(take_until(text, '$')) {
        require_well_formed(!scope.empty() && !name.empty() && scope.size() <= longest_cdb_name &&
                            name.size() <= longest_cdb_name);
        // A function's records differ in what follows its name.
        key = std::string(scope) + '$' + std::string(name) + (is_local() ? '$' + std::string(text) : "");
        std::string_view levels = take_until(text, '$');
        level = parse_number<int>(take_until(levels, '_')).value_or(0);
        block = parse_number<int>(text).value_or(0);
    }

    bool is_local() const { return scope.starts_with('L'); }

    std::string_view scope;
    std::string_view name;
    std::string key;
    int level = 0;
    int block = 0;
};

class CdbReader {
public:
    explicit CdbReader(DebugInfo& info) : info_(info), types_(info.types) {}

    void read(std::string_view record) {
        const std::string_view kind = take_until(record, ':');
        if (kind == "M") {
            require_well_formed(record.size() <= longest_cdb_name);
            module_ = printable(record);
        } else if (kind == "F") {
            const CdbName name(record.substr(0, record.find('(')));
            functions_.emplace(name.key, Function{printable(name.name), module_});
        } else if (kind == "S") {
            read_variable(record);
        } else if (kind == "T") {
            types_.define_struct(record, module_);
        } else {
            require_well_formed(kind == "L");
            read_address(record);
        }
    }

    void finish() {
        std::ranges::sort(info_.lines, {},
                          [](const SourceLine& line) { return std::pair(line.address, line.number); });
        place_variables();
        place_functions();
    }

private:
    struct Declared {
        Variable variable;
        // "module.function" for a local.
        std::string owner;
        bool in_io_space;
    };

    // Lgame.main$i$2_0$42({1}SC:U),B,1,-1 or Lgame.near$b$1_0$0({2}DG,STRock:S),R,0,0,[c,b]
    void read_variable(std::string_view record) {
        const std::size_t end = std::min(record.find('('), record.size());
        const CdbName name(record.substr(0, end));
        record.remove_prefix(end);
        Variable variable{printable(name.name), types_.take(record, module_),
                          name.scope == "G" ? "" : module_, name.level, name.block};
        take_until(record, ',');
        const std::string_view space = take_until(record, ',');
        const bool on_stack = take_until(record, ',') == "1";
        const int offset = cdb_number(take_until(record, ','), -0x10000);
        if (on_stack) {
            variable.stack_offset = offset;
        } else if (space == "R") {
            variable.registers = registers_in(record, variable.type->size());
        }
        const bool spill_slot = name.name.starts_with("sloc") && parse_number<int>(name.name.substr(4));
        if (variable.type->kind == Type::Kind::Function || (spill_slot && name.is_local())) {
            return;
        }
        const std::string owner =
            name.is_local() ? module_ + '.' + printable(name.scope.substr(name.scope.rfind('.') + 1)) : "";
        const auto [known, added] = declared_at_.emplace(name.key, declared_.size());
        if (added) {
            declared_.push_back({std::move(variable), owner, space == "I"});
        } else if (Variable& first = declared_[known->second].variable;
                   variable.type->size() > first.type->size()) {
            // An extern array may have been declared without its length.
            first.type = variable.type;
        }
    }

    // None unless each byte has one.
    static std::string registers_in(std::string_view list, int size) {
        std::string letters;
        for (const std::string_view name :
             split_list(list.size() < 2 ? "" : list.substr(1, list.size() - 2))) {
            if (name.size() != 1 || name.find_first_of("abcdehl") != 0) {
                return {};
            }
            letters += name;
        }
        return std::ssize(letters) == size && size <= 8 ? letters : "";
    }

    // C$game.c$41$3_0$28:2FD for a line of C, A$game$109:200 for an instruction, or a name's address.
    void read_address(std::string_view record) {
        const std::size_t colon = record.rfind(':');
        const std::optional<u32> parsed = parse_number<u32>(record.substr(colon + 1), 16);
        require_well_formed(colon != std::string_view::npos && parsed.has_value());
        const LinkAddress address = parsed.value_or(0);
        record = record.substr(0, colon);
        const CdbName name(record);
        if (name.scope == "A") {
            instructions_[address] = std::hash<std::string_view>()(name.name);
        } else if (name.scope == "C") {
            const std::string file = printable(recorded_name(name.name));
            require_well_formed(name.level > 0);
            const auto [known, added] = files_.emplace(file, info_.files.size());
            if (added) {
                info_.files.push_back(file);
            }
            const int block = parse_number<int>(record.substr(record.rfind('$') + 1)).value_or(0);
            // Its number stands where a name has its level.
            info_.lines.push_back({address, known->second, name.level, block});
        } else {
            addresses_[name.key] = address;
        }
    }

    void place_variables() {
        for (const auto& [key, index] : declared_at_) {
            auto& [variable, owner, in_io_space] = declared_[index];
            if (const auto found = addresses_.find(key); found != addresses_.end()) {
                const LinkAddress address = found->second | (in_io_space ? 0xFF00 : 0);
                variable.address = location_of_link(address);
                if (owner.empty()) {
                    info_.variables.emplace(address, variable);
                }
            }
        }
    }

    void place_functions() {
        std::map<std::string, std::vector<Variable>> locals;
        for (Declared& each : declared_) {
            locals[each.owner].push_back(std::move(each.variable));
        }
        for (auto& [key, function] : functions_) {
            if (const auto start = addresses_.find(key); start != addresses_.end()) {
                const auto end = addresses_.find('X' + key);
                function.first = start->second;
                function.last = end != addresses_.end() ? end->second : 0;
                function.locals = std::move(locals[function.module + '.' + function.name]);
                info_.functions.push_back(std::move(function));
            }
        }
        std::ranges::sort(info_.functions, {}, &Function::first);
        for (auto function = info_.functions.begin(); function != info_.functions.end(); ++function) {
            const LinkAddress bank_end = function->first | 0xFFFF;
            const auto next = std::next(function);
            find_end(*function, next == info_.functions.end()
                                    ? bank_end
                                    : std::clamp(next->first - 1, function->first, bank_end));
        }
    }

    // The record of a function's end comes before its last instructions, or is lost to the optimiser.
    void find_end(Function& function, LinkAddress limit) const {
        const auto after = std::ranges::upper_bound(info_.lines, limit, {}, &SourceLine::address);
        const LinkAddress last_line = after != info_.lines.begin() ? std::prev(after)->address : 0;
        function.last = std::clamp(std::max(function.last, last_line), function.first, limit);
        const auto known = instructions_.find(function.last);
        for (auto next = known; next != instructions_.end() && next->second == known->second &&
                                next->first <= limit && next->first - function.last <= longest_instruction;
             ++next) {
            function.last = next->first;
        }
    }

    DebugInfo& info_;
    CdbTypes types_;
    std::string module_;
    std::map<std::string, std::size_t> files_;
    // These three are by CdbName::key.
    std::map<std::string, LinkAddress> addresses_;
    std::map<std::string, Function> functions_;
    std::map<std::string, std::size_t> declared_at_;
    std::vector<Declared> declared_;
    // A hash of the module of each.
    std::map<LinkAddress, std::size_t> instructions_;
};

}  // namespace

std::shared_ptr<const DebugInfo> parse_cdb(std::span<const u8> bytes, const std::filesystem::path& file,
                                           Notes& notes) {
    auto info = std::make_shared<DebugInfo>();
    CdbReader reader(*info);
    BadLines bad_lines(file);
    int bad_count = 0;
    for (TextLines lines(bytes); lines.next();) {
        try {
            if (!lines.text().empty()) {
                reader.read(lines.text());
            }
        } catch (const MalformedData&) {
            bad_lines.add(bad_record, lines.number(), lines.text());
            if (++bad_count == most_bad_records) {
                break;
            }
        }
    }
    bad_lines.add_to(notes);
    reader.finish();
    return info;
}

}  // namespace dotwire::debug
