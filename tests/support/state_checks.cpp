#include "tests/support/state_checks.h"

namespace dotwire::test {

std::unique_ptr<Session> session_of(const Bytes& rom, const std::vector<Model>& models, Engine engine) {
    const auto console = [&](Model model) {
        return std::make_unique<Console>(Cartridge(rom), ConsoleOptions{model, engine});
    };
    auto session = std::make_unique<Session>(console(models.front()));
    while (session->size() < models.size()) {
        session->attach(console(models[session->size()]));
    }
    return session;
}

Future future_of(Session& session, int frames) {
    Future future;
    for (int frame = 0; frame <= frames; ++frame) {
        if (frame > 0) {
            session.run_frame();
        }
        for (std::size_t index = 0; index < session.size(); ++index) {
            Console& console = session.console(index);
            // What is waiting at first is sound of the past.
            const std::span<const StereoSample> samples = console.take_samples();
            future.sound.insert(future.sound.end(), frame > 0 ? samples.begin() : samples.end(),
                                samples.end());
            future.pictures.push_back(console.picture());
            future.serial.push_back(console.serial_output());
        }
    }
    future.hashes = hashes_of(session);
    return future;
}

std::vector<u64> hashes_of(Session& session) {
    std::vector<u64> hashes;
    for (std::size_t index = 0; index < session.size(); ++index) {
        hashes.push_back(session.console(index).state_hash());
    }
    return hashes;
}

Bytes rewritten(const Bytes& file, const std::function<void(Sections&)>& change, u32 version) {
    Sections sections = unpack_sections(file, "state");
    change(sections);
    Bytes other = pack_sections(sections, version);
    seal_state(other);
    return other;
}

Bytes with_renamed_fields(const Bytes& file, const std::string& chip) {
    return rewritten(file, [&](Sections& sections) {
        for (const auto& [name, bytes] : Sections(sections)) {
            if (name.find("/fields/" + chip) != std::string::npos && name.starts_with("console")) {
                sections.erase(name);
                sections[name + ".old"] = bytes;
            }
        }
    });
}

}  // namespace dotwire::test
