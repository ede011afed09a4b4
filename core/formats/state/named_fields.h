#pragma once

#include <functional>
#include <set>

#include "core/formats/state/state_container.h"
#include "core/session/fields.h"

namespace dotwire {

// The fields of a console or of the link as sections, each named by a prefix and its path, such
// as "ppu.scene.oam". The first word of a path is the field's chip.
class NamedFields {
public:
    using Chips = std::set<std::string, std::less<>>;

    NamedFields(std::string prefix, std::function<void(FieldSink&)> walk)
        : prefix_(std::move(prefix)), walk_(std::move(walk)) {}

    void save(Sections& sections) const;
    // The chips that cannot be loaded as they are: a field is unknown, of another size or out of its
    // range, or the state has none at all. A missing field is newer than the state, and keeps its value.
    Chips differing_chips(const Sections& sections) const;
    // Loads every field that is there and in range, but for those of the chips in `except`.
    void load(const Sections& sections, const Chips& except = {}) const;

private:
    void for_each(const std::function<void(const std::string& name, const Field& field)>& take) const;
    std::string_view chip_of(std::string_view name) const;

    std::string prefix_;
    std::function<void(FieldSink&)> walk_;
};

}  // namespace dotwire
