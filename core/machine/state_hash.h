#pragma once

#include <type_traits>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// A visitor that hashes the listed state of a component, leaving out output in the making.
class StateHasher {
public:
    template <class Value, class... Limit>
    void operator()(const char* /*name*/, Value&& value, Limit... /*max*/) {
        add(value);
    }

    template <class Value, class... Limit>
    void output(const char* /*name*/, Value&& /*value*/, Limit... /*max*/) {}

    u64 digest() const;

private:
    template <class Value>
    void add(Value& value) {
        if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
            for (std::size_t byte = 0; byte < sizeof value; ++byte) {
                bytes_.push_back(static_cast<u8>(static_cast<u64>(value) >> (8 * byte)));
            }
        } else if constexpr (requires { value.visit(*this); }) {
            value.visit(*this);
        } else if constexpr (std::is_same_v<std::remove_cvref_t<decltype(*value.data())>, u8>) {
            bytes_.insert(bytes_.end(), value.begin(), value.end());
        } else {
            for (auto& element : value) {
                add(element);
            }
        }
    }

    std::vector<u8> bytes_;
};

}  // namespace dotwire
