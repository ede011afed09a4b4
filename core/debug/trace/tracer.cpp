#include "core/debug/trace/tracer.h"

#include "core/debug/crash.h"
#include "core/debug/memory.h"
#include "core/machine/board_access.h"
#include "core/platform/file_io.h"
#include "devices/io_registers.h"

namespace dotwire::debug {
namespace {

constexpr u8 held_ly = 0x90;
constexpr std::string_view line_pattern =
    "A:## F:## B:## C:## D:## E:## H:## L:## SP:#### PC:#### PCMEM:##,##,##,##\n";

}  // namespace

Tracer::Tracer(Console& console, std::filesystem::path file, bool hold_ly)
    : board_(board_of(console)),
      file_(std::move(file)),
      handle_(file_.empty() ? FileHandle() : create_file(file_)),
      hold_ly_(hold_ly) {
    board_.observer = this;
}

Tracer::~Tracer() {
    board_.observer = nullptr;
}

void Tracer::flush() {
    if (handle_) {
        write_all(handle_, bytes_of(lines_), file_);
        lines_.clear();
    }
}

bool Tracer::before_instruction(bool /*may_stop*/) {
    trail_.before_instruction(board_);
    if (!way_to_crash_ && in_endless_rst(board_)) {
        way_to_crash_ = std::make_unique<Trail>(trail_);
    }
    if (!handle_) {
        return true;
    }
    const auto& [time, location, r, code, met_dma] = trail_.recent();
    std::size_t place = lines_.size();
    lines_ += line_pattern;
    for (const u8 byte :
         {r.a, r.f, high_byte(r.bc), low_byte(r.bc), high_byte(r.de), low_byte(r.de), high_byte(r.hl),
          low_byte(r.hl), high_byte(r.sp), low_byte(r.sp), high_byte(r.pc), low_byte(r.pc), code[0], code[1],
          code[2], read_memory(board_, Location{r.pc} + 3)}) {
        while (lines_[place] != '#') {
            ++place;
        }
        lines_[place++] = "0123456789ABCDEF"[byte >> 4];
        lines_[place++] = "0123456789ABCDEF"[byte & 15];
    }
    return true;
}

u8 Tracer::after_read(u16 address, u8 value) {
    trail_.after_read(board_, address, value);
    return hold_ly_ && address == io::ly ? held_ly : value;
}

}  // namespace dotwire::debug
