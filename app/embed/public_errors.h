#pragma once

#include <dotwire/embed.h>

#include "core/debug/command_error.h"
#include "core/text/message.h"

// In this namespace Error, Model, Snapshot and the like are the public ones; the core's start with dotwire::.
namespace dotwire::embed {

auto with_public_errors(const auto& work) {
    try {
        return work();
    } catch (const dotwire::Error& error) {
        throw Error(error.what());
    } catch (const debug::CommandError& error) {
        throw Error(std::string("That cannot be done: ") + error.what() + ".");
    }
}

inline void check_size(std::span<const u8> bytes, std::size_t limit, const std::string& name) {
    if (bytes.size() > limit) {
        throw Error(name + " is larger than " + std::to_string(limit >> 20) + " MiB.");
    }
}

}  // namespace dotwire::embed
