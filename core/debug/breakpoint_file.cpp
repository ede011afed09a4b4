#include "core/debug/breakpoint_file.h"

#include <set>
#include <utility>

#include "core/debug/command_error.h"
#include "core/debug/target.h"
#include "core/debug/words.h"
#include "core/platform/file_io.h"
#include "core/text/text_lines.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t largest_breakpoint_file = std::size_t{1} << 20;

constexpr MessageText dormant_line = translatable("core", "%1, line %2: \"%3\" is kept, but not set: %4");

bool names_a_breakpoint(std::string_view line) {
    const std::string name = lower_case(take_word(line));
    return name == "break" || name == "watch";
}

Breakpoint parse_breakpoint(std::string_view line, Target& target) {
    if (!names_a_breakpoint(line)) {
        throw CommandError("only break and watch belong here");
    }
    const auto parse =
        lower_case(take_word(line)) == "break" ? Breakpoint::parse_break : Breakpoint::parse_watch;
    return parse(line, target.board(), *target.symbols, {.trail = &target.knowledge.trail});
}

std::string text_in(const std::filesystem::path& file) {
    return std::string(text_of(read_file(file, largest_breakpoint_file)));
}

}  // namespace

void BreakpointFile::open(const std::filesystem::path& file) {
    *this = {};
    file_ = file;
    if (!file.empty() && file_exists(file)) {
        text_ = text_in(file);
    }
}

std::vector<std::string> BreakpointFile::set_in(Target& target) {
    BadLines bad_lines(file_.empty() ? "The breakpoints" : file_);
    target.breakpoints.clear();
    commands_.clear();
    for (TextLines lines(bytes_of(text_), Comments::AfterNames); lines.next();) {
        try {
            if (const std::string_view line = lines.content(); !line.empty()) {
                commands_.emplace(line, target.breakpoints.add(parse_breakpoint(line, target)).command);
            }
        } catch (const CommandError& error) {
            bad_lines.add(dormant_line, lines.number(), lines.text(), error.what());
        }
    }
    Notes notes;
    bad_lines.add_to(notes);
    std::vector<std::string> faults(notes.size());
    std::ranges::transform(notes, faults.begin(), &Message::english);
    return faults;
}

void BreakpointFile::store(const Breakpoints& breakpoints) {
    // The file may have been edited since. One that cannot be read has breakpoints that these would replace.
    std::exception_ptr unreadable;
    try {
        text_ = !file_.empty() && file_exists(file_) ? text_in(file_) : text_;
    } catch (const Error&) {
        unreadable = std::current_exception();
    }

    std::set<std::string> wanted;
    for (const Breakpoint& each : breakpoints.all()) {
        wanted.insert(each.command);
        commands_.emplace(each.command, each.command);
    }
    std::set<std::string> written;
    std::string text;
    for (TextLines lines(bytes_of(text_), Comments::AfterNames); lines.next();) {
        const auto set = commands_.find(lines.content());
        if (set == commands_.end() ? keeps_dormant_ || !names_a_breakpoint(lines.content())
                                   : wanted.contains(set->second)) {
            text += lines.as_written() + '\n';
        }
        if (set != commands_.end()) {
            written.insert(set->second);
        }
    }
    for (const Breakpoint& each : breakpoints.all()) {
        if (written.insert(each.command).second) {
            text += each.command + '\n';
        }
    }
    text_ = std::move(text);
    keeps_dormant_ = true;
    std::erase_if(commands_, [&](const auto& line) { return !wanted.contains(line.second); });

    if (unreadable) {
        std::rethrow_exception(unreadable);
    }
    if (!file_.empty()) {
        replace_file(file_, bytes_of(text_), Durability::SurvivesCrash);
    }
}

}  // namespace dotwire::debug
