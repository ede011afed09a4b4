#pragma once

#include <functional>

#include "core/formats/state/state_container.h"
#include "core/session/session.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// One console for each model given, all playing `rom`.
std::unique_ptr<Session> session_of(const Bytes& rom, const std::vector<Model>& models,
                                    Engine engine = fastest_engine);

// All that a session's consoles give for some frames from now on, and the states that they end in.
struct Future {
    std::vector<StereoSample> sound;
    std::vector<Picture> pictures;
    std::vector<std::string> serial;
    std::vector<u64> hashes;

    bool operator==(const Future&) const = default;
};
Future future_of(Session& session, int frames);

std::vector<u64> hashes_of(Session& session);

// The same state as another release might have written it.
Bytes rewritten(const Bytes& file, const std::function<void(Sections&)>& change,
                u32 version = state_format_version);
// As if each chip whose name starts with `chip` had called its fields otherwise.
Bytes with_renamed_fields(const Bytes& file, const std::string& chip);

}  // namespace dotwire::test
