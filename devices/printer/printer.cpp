#include "devices/printer/printer.h"

#include <algorithm>
#include <memory>

namespace dotwire {

void Printer::shift(Time now, bool data_in) {
    catch_up(now);
    times_out_at_ = now + timeout_dots;
    if (receiver_.shift(data_in)) {
        receiver_.set_status(answer_packet(now));
    }
}

void Printer::catch_up(Time now) {
    while (busy() && job_.next_row_at <= now) {
        advance_row();
    }
    if (now >= times_out_at_) {
        receiver_ = {};
        // What has been ordered is printed, whether the game waits for it or not.
        if (!busy()) {
            forget_image();
            times_out_at_ = never;
        }
    }
}

std::vector<Sheet> Printer::sheets_to_come(bool tear_off_last) const {
    std::vector<Sheet> sheets;
    const auto left_alone = std::make_unique<Printer>(*this);
    Paper& paper = left_alone->paper_;
    while (left_alone->busy() || (tear_off_last && paper.hanging())) {
        const u32 finished = paper.sheets_finished();
        left_alone->busy() ? left_alone->advance_row() : paper.cut();
        if (paper.sheets_finished() != finished) {
            sheets.push_back(paper.sheet());
        }
    }
    return sheets;
}

u8 Printer::status(Time now) const {
    return busy() ? Busy | Full : now >= full_at_ ? Full : image_.empty() ? 0 : Unprocessed;
}

// A packet is obeyed after its answer, so that shows in the next one's. Errors show at once, and only once.
u8 Printer::answer_packet(Time now) {
    const u8 before = status(now);
    if (!receiver_.checksum_matches()) {
        return before | ChecksumError;
    }
    if (receiver_.too_long() || !obey(now)) {
        return before | PacketError;
    }
    return receiver_.command() == Initialize ? status(now) : before;
}

// Returns false for a packet that makes no sense. While the paper moves, only Break does anything.
bool Printer::obey(Time now) {
    const std::span<const u8> data = receiver_.data();
    switch (receiver_.command()) {
    case Initialize:
        if (!busy()) {
            forget_image();
        }
        return true;
    case Print:
        // The last byte is the exposure, which a picture of four shades cannot show.
        if (data.size() == 4 && !busy()) {
            start_job(now, data[0], data[1], data[2]);
        }
        return data.size() == 4;
    case Data: return busy() || take_data(now);
    case Break:
        if (busy()) {
            paper_.cut();
        }
        job_ = {};
        forget_image();
        return true;
    case Inquiry:
        // The end of a print is told once. Evidence: GBDK's example asks again, and wants 00.
        if (!busy() && image_.empty()) {
            forget_image();
        }
        return true;
    default: return false;
    }
}

bool Printer::take_data(Time now) {
    if (receiver_.data().empty()) {
        full_at_ = std::min(full_at_, now + processing_dots);
        return true;
    }
    const bool taken = image_.append(receiver_.data(), receiver_.compressed());
    full_at_ = taken ? never : full_at_;
    return taken;
}

void Printer::start_job(Time now, u8 copies, u8 margins, u8 palette) {
    constexpr u8 usual_palette = 0xE4;
    if (copies == 0) {
        // Only the margins.
        image_.clear();
    } else if (full_at_ == never && !image_.empty()) {
        // The data has not been ended.
        return;
    }
    full_at_ = now;
    job_ = {std::max<u8>(copies, 1), margins, palette != 0 ? palette : usual_palette, 0, now + row_dots};
}

void Printer::advance_row() {
    const int y = job_.rows_done - (job_.margins >> 4) * rows_per_feed;
    const int end = image_.rows() + (job_.margins & 0x0F) * rows_per_feed;
    if (y >= 0 && y < image_.rows()) {
        paper_.print(image_.row(y, job_.palette));
    } else if (y < end) {
        paper_.cut();
    }
    job_.next_row_at += row_dots;
    ++job_.rows_done;
    if (y + 1 >= end) {
        job_.rows_done = 0;
        if (--job_.copies == 0) {
            job_ = {};
            image_.clear();
        }
    }
}

void Printer::forget_image() {
    image_.clear();
    full_at_ = never;
}

}  // namespace dotwire
