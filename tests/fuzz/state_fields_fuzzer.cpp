// Gives a session's fields any values within their ranges, and plays whatever loading would accept.

#include <random>

#include "core/formats/state/coherence.h"
#include "core/session/fields.h"
#include "devices/ppu/registers.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"

namespace dotwire::test {
namespace {

struct Edit {
    enum Kind : u8 { Set, Nudge, NearNow, Never, Far, Scramble, KindCount };

    std::size_t field;
    Kind kind;
    u8 element;
    i32 value;
};

class Editor : public FieldSink {
public:
    Editor(std::span<const Edit> edits, Time now) : edits_(edits), now_(now) {}

    void field(const Field& field) override {
        for (const Edit& edit : edits_) {
            // A scramble takes a run of fields, but for the times: hardly any of those would be accepted.
            const bool scrambled = edit.kind == Edit::Scramble && count_ - edit.field <= edit.element;
            if ((scrambled ? !field.is_time : edit.field == count_) && !field.bytes.empty()) {
                apply(edit, field);
            }
        }
        ++count_;
    }
    std::size_t count() const { return count_; }

private:
    void apply(const Edit& edit, const Field& field) const {
        const auto bytes = field.bytes.subspan(edit.element * field.width % field.bytes.size(), field.width);
        u64 value = changed(Choices(bytes).number<u64>(), edit);
        value = field.max ? value % (*field.max + 1) : value;
        std::memcpy(bytes.data(), &value, bytes.size());
    }

    u64 changed(u64 old, const Edit& edit) const {
        switch (edit.kind) {
        case Edit::Nudge: return old + static_cast<i8>(edit.value);
        case Edit::NearNow: return now_ + (edit.value >> edit.element % 32);
        case Edit::Never: return edit.value < 0 ? -never : never;
        case Edit::Far: return static_cast<u64>(edit.value) << edit.element % 33;
        case Edit::Scramble: return std::minstd_rand(edit.value + count_ * 0x9E3779B9)() >> 8;
        default: return edit.value;
        }
    }

    std::span<const Edit> edits_;
    Time now_;
    std::size_t count_ = 0;
};

// Returns the number of fields.
std::size_t edit_fields(Session& session, std::span<const Edit> edits) {
    Editor editor(edits, session.now());
    for (std::size_t index = 0; index < session.size(); ++index) {
        walk_fields(session.console(index), editor);
    }
    walk_link_fields(session, editor);
    return editor.count();
}

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto number = choices.number<u8>();
    Session& session = reused_scene(number % 64, choices.one_of(mostly_fast_engines));
    session.run_until(session.now() + number / 64 * (dots_per_line / 4));
    settle(session);
    const std::size_t count = edit_fields(session, {});
    std::vector<Edit> edits;
    while (!choices.rest().empty()) {
        edits.push_back({choices.number<u16>() % count,
                         static_cast<Edit::Kind>(choices.number<u8>() % Edit::KindCount),
                         choices.number<u8>(), choices.number<i32>()});
    }
    edit_fields(session, edits);
    if (is_coherent(session)) {
        restored(session);
        play_on(session);
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (unsigned seed = 0; seed < 64; ++seed) {
        all.push_back(noise(2 + 8 * seed, seed));
    }
    return all;
}

}  // namespace dotwire::test
