#pragma once

#include <iterator>
#include <type_traits>

#include "core/session/fields.h"

namespace dotwire {

template <typename Value>
concept FieldNumber = std::is_integral_v<Value> || std::is_enum_v<Value>;

template <typename Value>
concept FieldNumberRow = FieldNumber<std::remove_reference_t<decltype(*std::data(std::declval<Value&>()))>>;

// The visitor that components see. It is the only one that saving and loading compile them for.
class FieldWalker {
public:
    explicit FieldWalker(FieldSink& sink) : sink_(sink) {}

    void operator()(const char* name, auto&& value) { walk(name, std::nullopt, value, std::nullopt); }
    void operator()(const char* name, auto&& value, auto max) {
        walk(name, std::nullopt, value, static_cast<u64>(max));
    }
    void output(const char* name, auto&& value, auto... max) { (*this)(name, value, max...); }

private:
    template <typename Value>
    void walk(const char* name, std::optional<std::size_t> index, Value& value, std::optional<u64> max) {
        if constexpr (FieldNumber<Value>) {
            numbers(name, &value, 1, max);
        } else if constexpr (requires { value.visit(*this); }) {
            sink_.enter(name, index);
            value.visit(*this);
            sink_.leave();
        } else if constexpr (FieldNumberRow<Value>) {
            if (index) {
                sink_.enter(name, index);
            }
            numbers(name, std::data(value), std::size(value), max);
            if (index) {
                sink_.leave();
            }
        } else {
            const std::size_t first = index.value_or(0) * std::size(value);
            for (std::size_t element = 0; element < std::size(value); ++element) {
                walk(name, first + element, value[element], max);
            }
        }
    }

    template <FieldNumber Value>
    void numbers(const char* name, Value* first, std::size_t count, std::optional<u64> max) {
        if constexpr (std::is_same_v<Value, bool>) {
            max = 1;
        }
        sink_.field({name,
                     {reinterpret_cast<u8*>(first), count * sizeof(Value)},
                     sizeof(Value),
                     max,
                     std::is_same_v<Value, Time>});
    }

    FieldSink& sink_;
};

// Gives `sink` the fields of a number, or of anything that has a visit(), under `name`.
void walk_component(const char* name, auto& component, FieldSink& sink) {
    FieldWalker walker(sink);
    walker(name, component);
}

}  // namespace dotwire
