#include <xxhash.h>

#include "core/formats/bess/bess_console.h"
#include "core/formats/state/state_file.h"
#include "core/formats/state/state_sections.h"

namespace dotwire {
namespace {

void add_console(Console& console, std::size_t index, const BessState& portable, Sections& sections) {
    const std::string prefix = console_prefix(index);
    ByteWriter(sections[prefix + section_name::model]).text(traits_of(console.options().model).name);
    ByteWriter(sections[prefix + section_name::title]).text(console.cartridge().header().title);
    ByteWriter(sections[prefix + section_name::serial_output]).text(console.serial_output());
    sections[prefix + section_name::rom_hash] = to_section(rom_hash_of(console.cartridge()));
    sections[prefix + section_name::picture] = to_section(console.picture());
    sections[prefix + section_name::timing] = to_section(timing_of(console));
    append_bess(portable, sections[prefix + section_name::bess]);
    console_fields(console, index).save(sections);
}

}  // namespace

u64 rom_hash_of(const Cartridge& cartridge) {
    return XXH3_64bits(cartridge.rom().data(), cartridge.rom().size());
}

std::vector<u8> encode_state(Session& session, WallTime now) {
    settle(session);
    Sections sections;
    sections[section_name::saved_at] = to_section(now);
    std::vector<BessState> portable;
    for (std::size_t index = 0; index < session.size(); ++index) {
        portable.push_back(describe_console(session.console(index), now));
        add_console(session.console(index), index, portable.back(), sections);
    }
    link_fields(session).save(sections);
    if (const LinkDevice* device = session.device()) {
        ByteWriter(sections[section_name::link_device]).text(device->name());
    }

    std::vector<u8> file =
        pack_sections(sections, session.has_adapter() ? state_format_version : version_without_adapter);
    append_bess(portable.front(), file);
    seal_state(file);
    return file;
}

}  // namespace dotwire
