#include <xxhash.h>

#include "core/formats/bess/bess_console.h"
#include "core/formats/state/coherence.h"
#include "core/formats/state/state_file.h"
#include "core/formats/state/state_sections.h"
#include "core/machine/board_access.h"
#include "core/machine/boot/boot_state.h"
#include "core/session/link/adapter_link.h"
#include "core/session/snapshot.h"
#include "core/session/twin.h"
#include "devices/io_registers.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// A message may quote it.
std::string_view short_text(const Sections& sections, std::string_view name) {
    constexpr std::size_t longest = 40;
    return text_of(section(sections, name)).substr(0, longest);
}

std::size_t console_count(const Sections& sections) {
    std::size_t count = 1;
    while (count < Session::most_consoles && sections.contains(console_prefix(count) + section_name::model)) {
        ++count;
    }
    return count;
}

bool has_adapter(const Sections& sections) {
    return sections.contains(section_name::link_device) &&
           short_text(sections, section_name::link_device) == AdapterLink::stored_name;
}

void check_console_count(std::size_t saved, const Session& session, const fs::path& name) {
    if (saved != session.size() && std::max(saved, session.size()) > 2) {
        throw Error(translatable("core", "%1 is a state of another number of consoles: it has %2, not %3."),
                    name, std::to_string(saved), std::to_string(session.size()));
    }
    if (saved > session.size()) {
        throw Error(translatable("core", "%1 is a state of two linked consoles. Link two, then load it."),
                    name);
    }
    if (saved < session.size()) {
        throw Error(translatable("core", "%1 is a state of one console, and two are linked."), name);
    }
}

Error other_game(std::string_view title, const Cartridge& cartridge, const fs::path& name) {
    if (title.starts_with(cartridge.header().title) && !cartridge.header().title.empty()) {
        return Error(translatable("core", "%1 is a state of another version of this game."), name);
    }
    return Error(translatable("core", "%1 is a state of another game, \"%2\"."), name, title);
}

Error saved_in_boot_rom(const fs::path& name) {
    return Error(translatable("core", "%1 was saved before the game had started, while a boot ROM ran."),
                 name);
}

// A console at 0100, with this one's cartridge and options.
std::unique_ptr<Console> twin_of(Console& console, Model model) {
    Cartridge cartridge = console.cartridge();
    cartridge.switch_off();
    ConsoleOptions options = console.options();
    options.model = model;
    auto twin = std::make_unique<Console>(std::move(cartridge), options);
    if (twin->in_boot_rom()) {
        apply_boot_state(board_of(*twin), options.ram);
    }
    return twin;
}

ConsoleTiming saved_timing(const Sections& sections, std::size_t index) {
    const auto timing = from_section<ConsoleTiming>(sections, console_prefix(index) + section_name::timing);
    require_well_formed(timing.now >= 0 && timing.now < oldest_clock && timing.divider > -oldest_clock &&
                        timing.divider < 2 * oldest_clock);
    return timing;
}

void check_game(const Cartridge& cartridge, std::size_t index, const Sections& sections, const fs::path& name,
                Notes& notes) {
    const std::string prefix = console_prefix(index);
    const auto hash = from_section<u64>(sections, prefix + section_name::rom_hash);
    if (hash == rom_hash_of(cartridge)) {
        return;
    }
    const std::span<const u8> former = cartridge.former_rom();
    if (hash != XXH3_64bits(former.data(), former.size())) {
        throw other_game(short_text(sections, prefix + section_name::title), cartridge, name);
    }
    // A footer that is no longer part of the ROM changes nothing for the game.
    if (!text_of(former).starts_with(text_of(cartridge.rom().first(cartridge.header().file_size)))) {
        notes.emplace_back(translatable("core",
                                        "%1 was saved before Dotwire patched or rearranged this cartridge. "
                                        "If the game goes wrong, reset it."),
                           name);
    }
}

// Rebuilds the whole console from its BESS data if any chip differs; those that match are loaded over it.
std::unique_ptr<Console> prepare_console(Console& current, std::size_t index, const Sections& sections,
                                         const fs::path& name, NamedFields::Chips& rebuilt) {
    const std::string prefix = console_prefix(index);
    const std::string_view model_name = short_text(sections, prefix + section_name::model);
    const std::optional<Model> model = model_named(model_name);
    if (!model) {
        throw Error(
            translatable("core",
                         "%1 is a state of the model %2, which this version of Dotwire does not have."),
            name, model_name);
    }

    std::unique_ptr<Console> console = twin_of(current, *model);
    rebuilt = console_fields(*console, index).differing_chips(sections);
    if (!rebuilt.empty()) {
        rebuild_console(*console, parse_bess(section(sections, prefix + section_name::bess)),
                        saved_timing(sections, index));
    }
    return console;
}

std::unique_ptr<Session> build_from_sections(Session& current, const Sections& sections, const fs::path& name,
                                             Notes& notes) {
    check_console_count(console_count(sections), current, name);
    for (std::size_t index = 0; index < current.size(); ++index) {
        check_game(current.console(index).cartridge(), index, sections, name, notes);
    }
    std::array<NamedFields::Chips, Session::most_consoles> rebuilt;
    auto session =
        std::make_unique<Session>(prepare_console(current.console(0), 0, sections, name, rebuilt[0]));
    for (std::size_t index = 1; index < current.size(); ++index) {
        session->attach(prepare_console(current.console(index), index, sections, name, rebuilt[index]));
    }
    if (current.linked()) {
        session->use_adapter(has_adapter(sections));
    } else {
        session->plug_in(blank_device_of(current));
    }
    for (std::size_t index = 0; index < session->size(); ++index) {
        Console& console = session->console(index);
        console_fields(console, index).load(sections, rebuilt[index]);
        require_well_formed(console.now() == saved_timing(sections, index).now);
        if (board_of(console).boot_rom.mapped() && !board_of(console).boot_rom.present()) {
            throw saved_in_boot_rom(name);
        }
        board_of(console).output.serial_log.assign(
            text_of(section(sections, console_prefix(index) + section_name::serial_output)));
    }
    link_fields(*session).load(sections);
    require_well_formed(is_coherent(*session));
    restored(*session);
    if (std::ranges::any_of(rebuilt, [](const auto& chips) { return !chips.empty(); })) {
        notes.emplace_back(
            translatable(
                "core",
                "%1 is from another version of Dotwire, so picture and sound may take a moment to settle."),
            name);
    }
    return session;
}

std::unique_ptr<Session> build_from_bess(Session& current, const BessState& state, const fs::path& name) {
    // One of ours comes here only if its header is lost.
    require_well_formed(!state.emulator.starts_with(bess_emulator_name));
    check_console_count(1, current, name);
    const Cartridge& cartridge = current.console(0).cartridge();
    if (state.game && !is_id_of(*state.game, cartridge)) {
        const auto title = std::span(*state.game).first(header_offset::cgb_flag - header_offset::title);
        throw other_game(text_of(title).substr(0, text_of(title).find('\0')), cartridge, name);
    }
    if (!bit(state.io(io::bank), 0)) {
        throw saved_in_boot_rom(name);
    }
    std::unique_ptr<Console> console = twin_of(current.console(0), state.model);
    rebuild_console(*console, state, std::nullopt);
    auto session = std::make_unique<Session>(std::move(console));
    session->plug_in(blank_device_of(current));
    return session;
}

// The consoles stay the same objects where they can, and so keep their sample rates and the like.
void take_over(Session& session, Session& built) {
    const Snapshot snapshot(built);
    for (std::size_t index = 0; index < session.size(); ++index) {
        const Model model = built.console(index).options().model;
        if (model != session.console(index).options().model) {
            session.replace(index, twin_of(session.console(index), model));
        }
    }
    session.use_adapter(built.has_adapter());
    session.roll_back(snapshot);
    for (std::size_t index = 0; index < session.size(); ++index) {
        board_of(session.console(index)).output.serial_log.assign(built.console(index).serial_output());
    }
}

}  // namespace

Notes load_state(Session& session, std::span<const u8> file, const fs::path& name) {
    if (!session.can_undo()) {
        throw Error(translatable("core", "%1 cannot be loaded while another program is plugged in."), name);
    }
    if (!has_state_header(file) && !has_bess_footer(file)) {
        throw Error(
            translatable("core",
                         "%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks."),
            name);
    }
    Notes notes;
    std::unique_ptr<Session> built;
    try {
        built = has_state_header(file)
                    ? build_from_sections(session, unpack_sections(file, name), name, notes)
                    : build_from_bess(session, parse_bess(file), name);
    } catch (const MalformedData&) {
        throw Error(translatable("core", "%1 is damaged, and cannot be loaded."), name);
    }
    take_over(session, *built);
    return notes;
}

std::optional<StateSummary> summarize_state(std::span<const u8> file) {
    try {
        const Sections sections = unpack_sections(file, {});
        StateSummary summary{from_section<WallTime>(sections, section_name::saved_at),
                             saved_timing(sections, 0).now / dots_per_frame,
                             {}};
        for (std::size_t index = 0; index < console_count(sections); ++index) {
            summary.pictures.push_back(
                from_section<Picture>(sections, console_prefix(index) + section_name::picture));
        }
        return summary;
    } catch (const MalformedData&) {
        return std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace dotwire
