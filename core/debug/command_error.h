#pragma once

#include <fmt/core.h>

#include <stdexcept>

namespace dotwire::debug {

// Something typed that cannot be done. The debugger's command language is English throughout.
class CommandError : public std::runtime_error {
public:
    template <typename... Arguments>
    explicit CommandError(fmt::format_string<Arguments...> format, Arguments&&... arguments)
        : std::runtime_error(fmt::format(format, std::forward<Arguments>(arguments)...)) {}
};

}  // namespace dotwire::debug
