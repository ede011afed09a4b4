#include "core/session/snapshot.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/session/fields.h"
#include "core/text/bytes.h"

namespace dotwire {
namespace {

// What decides which fields a session has, and enough of each header to tell games apart.
struct Shape {
    std::array<std::array<u32, 5>, Session::most_consoles> consoles;
    u64 device;
};

Shape shape_of(Session& session) {
    Shape shape{};
    for (std::size_t index = 0; index < session.size(); ++index) {
        Console& console = session.console(index);
        const Header& header = console.cartridge().header();
        shape.consoles[index] = {1 + static_cast<u32>(console.options().model),
                                 static_cast<u32>(header.mapper), static_cast<u32>(header.ram_size),
                                 header.header_checksum, header.global_checksum};
    }
    if (session.device() != nullptr && session.can_undo()) {
        shape.device = std::hash<std::string_view>()(session.device()->name());
    }
    return shape;
}

using OutputPositions = std::array<OutputPosition, Session::most_consoles>;

std::span<const u8> object_bytes(const auto& object) {
    return {reinterpret_cast<const u8*>(&object), sizeof object};
}

// Writes over the last snapshot, which saves clearing the memory first.
class Capturer : public FieldSink {
public:
    explicit Capturer(std::vector<u8>& bytes) : bytes_(bytes) {}

    void field(const Field& field) override { append(field.bytes); }
    void append(std::span<const u8> bytes) {
        bytes_.resize(std::max(bytes_.size(), size_ + bytes.size()));
        copy_what_fits(bytes, std::span(bytes_).subspan(size_));
        size_ += bytes.size();
    }
    void finish() { bytes_.resize(size_); }

private:
    std::vector<u8>& bytes_;
    std::size_t size_ = 0;
};

class Restorer : public FieldSink {
public:
    explicit Restorer(std::span<const u8> bytes) : in_(bytes) {}

    void field(const Field& field) override { copy_what_fits(in_.bytes(field.bytes.size()), field.bytes); }

private:
    ByteReader in_;
};

}  // namespace

void Snapshot::capture(Session& session) {
    settle(session);
    Capturer capturer(bytes_);
    capturer.append(object_bytes(shape_of(session)));
    walk_session(session, capturer);
    OutputPositions positions{};
    for (std::size_t index = 0; index < session.size(); ++index) {
        positions[index] = session.console(index).output_position();
    }
    capturer.append(object_bytes(positions));
    capturer.finish();
}

bool Snapshot::fits(Session& session) const {
    return text_of(bytes_).starts_with(text_of(object_bytes(shape_of(session))));
}

void Snapshot::restore(Session& session) const {
    Restorer restorer{std::span<const u8>(bytes_).subspan(sizeof(Shape))};
    walk_session(session, restorer);
    restored(session);
    OutputPositions positions{};
    std::memcpy(positions.data(), &bytes_[bytes_.size() - sizeof positions], sizeof positions);
    for (std::size_t index = 0; index < session.size(); ++index) {
        session.console(index).seek_output(positions[index]);
    }
}

}  // namespace dotwire
