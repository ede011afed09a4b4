#pragma once

#include <cstring>
#include <string>
#include <type_traits>

#include "core/formats/state/named_fields.h"
#include "core/text/bytes.h"
#include "devices/cartridge/cartridge.h"

namespace dotwire {

// The sections that every release writes and reads. Never rename one or change its content.
namespace section_name {
inline constexpr const char* saved_at = "saved_at";
// LinkDevice::name(), if something is plugged in. Without it, two consoles have a cable.
inline constexpr const char* link_device = "link_device";
// These follow console_prefix().
inline constexpr const char* model = "model";
inline constexpr const char* rom_hash = "rom_hash";
inline constexpr const char* title = "title";
inline constexpr const char* picture = "picture";
inline constexpr const char* serial_output = "serial_output";
inline constexpr const char* timing = "timing";
// A BESS file of its own, from which a later release rebuilds the chips that it has changed.
inline constexpr const char* bess = "bess";
}  // namespace section_name

inline std::string console_prefix(std::size_t index) {
    return "console" + std::to_string(index + 1) + "/";
}

inline NamedFields console_fields(Console& console, std::size_t index) {
    return {console_prefix(index) + "fields/", [&console](FieldSink& sink) { walk_fields(console, sink); }};
}

inline NamedFields link_fields(Session& session) {
    return {"session/fields/", [&session](FieldSink& sink) { walk_link_fields(session, sink); }};
}

template <typename Value>
concept Unpadded = std::has_unique_object_representations_v<Value>;

template <Unpadded Value>
std::vector<u8> to_section(const Value& value) {
    const auto* first = reinterpret_cast<const u8*>(&value);
    return {first, first + sizeof value};
}

// Throws MalformedData.
template <Unpadded Value>
Value from_section(const Sections& sections, std::string_view name) {
    const std::span<const u8> bytes = section(sections, name);
    Value value;
    require_well_formed(bytes.size() == sizeof value);
    std::memcpy(&value, bytes.data(), sizeof value);
    return value;
}

u64 rom_hash_of(const Cartridge& cartridge);

}  // namespace dotwire
