#include "core/formats/state/named_fields.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>

namespace dotwire {
namespace {

class Namer : public FieldSink {
public:
    using Taker = std::function<void(const std::string&, const Field&)>;

    Namer(const std::string& prefix, const Taker& take) : paths_{prefix}, take_(take) {}

    void field(const Field& field) override { take_(paths_.back() + field.name, field); }
    void enter(const char* name, std::optional<std::size_t> index) override {
        paths_.push_back(paths_.back() + name + (index ? "." + std::to_string(*index) : "") + ".");
    }
    void leave() override { paths_.pop_back(); }

private:
    std::vector<std::string> paths_;
    const Taker& take_;
};

const std::vector<u8>* usable_section(const Sections& sections, const std::string& name, const Field& field) {
    const auto found = sections.find(name);
    const bool usable =
        found != sections.end() && found->second.size() == field.bytes.size() && field.allows(found->second);
    return usable ? &found->second : nullptr;
}

}  // namespace

void NamedFields::save(Sections& sections) const {
    for_each([&](const std::string& name, const Field& field) {
        if (!sections.try_emplace(name, field.bytes.begin(), field.bytes.end()).second) {
            throw std::logic_error("two fields are named " + name);
        }
    });
}

NamedFields::Chips NamedFields::differing_chips(const Sections& sections) const {
    Chips differing;
    std::set<std::string> known;
    const bool has_fields =
        std::ranges::any_of(sections, [&](const auto& each) { return each.first.starts_with(prefix_); });
    for_each([&](const std::string& name, const Field& field) {
        known.insert(name);
        const bool is_new = has_fields && !sections.contains(name);
        if (!is_new && usable_section(sections, name, field) == nullptr) {
            differing.emplace(chip_of(name));
        }
    });
    for (const auto& [name, bytes] : sections) {
        if (name.starts_with(prefix_) && !known.contains(name)) {
            differing.emplace(chip_of(name));
        }
    }
    return differing;
}

void NamedFields::load(const Sections& sections, const Chips& except) const {
    for_each([&](const std::string& name, const Field& field) {
        const std::vector<u8>* bytes = usable_section(sections, name, field);
        if (bytes != nullptr && !except.contains(chip_of(name))) {
            std::ranges::copy(*bytes, field.bytes.begin());
        }
    });
}

void NamedFields::for_each(const Namer::Taker& take) const {
    Namer namer(prefix_, take);
    walk_(namer);
}

std::string_view NamedFields::chip_of(std::string_view name) const {
    name.remove_prefix(prefix_.size());
    return name.substr(0, name.find('.'));
}

}  // namespace dotwire
