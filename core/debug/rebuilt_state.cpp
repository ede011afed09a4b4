#include "core/debug/rebuilt_state.h"

#include "core/formats/state/state_container.h"
#include "core/formats/state/state_sections.h"

namespace dotwire::debug {

std::optional<std::vector<u8>> adopt_state(std::span<const u8> state, Session& session,
                                           const std::filesystem::path& name) {
    if (!has_state_header(state)) {
        return std::nullopt;
    }
    try {
        Sections sections = unpack_sections(state, name);
        bool differs = false;
        for (std::size_t index = 0; index < session.size(); ++index) {
            const Cartridge& cartridge = session.console(index).cartridge();
            const std::string prefix = console_prefix(index);
            if (dotwire::text_of(section(sections, prefix + section_name::title)) !=
                cartridge.header().title) {
                return std::nullopt;
            }
            const std::vector<u8> hash = to_section(rom_hash_of(cartridge));
            differs |= std::exchange(sections[prefix + section_name::rom_hash], hash) != hash;
        }
        if (!differs) {
            return std::nullopt;
        }
        std::vector<u8> adopted = pack_sections(sections);
        seal_state(adopted);
        return adopted;
    } catch (const MalformedData&) {
        // Loading it will say so.
        return std::nullopt;
    }
}

}  // namespace dotwire::debug
