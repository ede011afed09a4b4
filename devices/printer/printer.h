#pragma once

#include "devices/printer/image_buffer.h"
#include "devices/printer/packet_receiver.h"

namespace dotwire {

// The Game Boy Printer. The console drives the clock, and all times are on that console's clock.
class Printer {
public:
    enum Command : u8 { Initialize = 0x01, Print = 0x02, Data = 0x04, Break = 0x08, Inquiry = 0x0F };
    enum Status : u8 {
        ChecksumError = 0x01,
        Busy = 0x02,
        Full = 0x04,
        Unprocessed = 0x08,
        PacketError = 0x10
    };

    // The paper moves by 1.1 bands of 16 rows a second, printed or not. A margin counts in such bands.
    static constexpr int rows_per_feed = 16;
    static constexpr Time row_dots = dots_per_second * 10 / (11 * rows_per_feed);
    // After this much silence it forgets the packet and the image. Games may leave 117 ms.
    static constexpr Time timeout_dots = dots_per_second * 120 / 1000;
    // From the end of the data until it is Full, unless it is told to print first.
    static constexpr Time processing_dots = dots_per_second / 10;

    // The level that the next pulse of the clock sends.
    bool data_out() const { return receiver_.data_out(); }
    // The clock has risen.
    void shift(Time now, bool data_in);
    void catch_up(Time now);

    bool busy() const { return job_.copies != 0; }
    const Paper& paper() const { return paper_; }
    // The sheets that would still be finished if the console said no more.
    std::vector<Sheet> sheets_to_come(bool tear_off_last) const;

    void visit(auto& field) {
        field("receiver", receiver_);
        field("image", image_);
        field("job", job_);
        field("paper", paper_);
        field("times_out_at", times_out_at_);
        field("full_at", full_at_);
    }

private:
    struct Job {
        // Still to print, with the present one.
        u8 copies = 0;
        // In feeds: before in the high half, after in the low.
        u8 margins = 0;
        u8 palette = 0;
        // Of the present copy, margins included.
        u16 rows_done = 0;
        Time next_row_at = never;

        void visit(auto& field) {
            field("copies", copies);
            field("margins", margins);
            field("palette", palette);
            field("rows_done", rows_done);
            field("next_row_at", next_row_at);
        }
    };

    u8 status(Time now) const;
    u8 answer_packet(Time now);
    bool obey(Time now);
    bool take_data(Time now);
    void start_job(Time now, u8 copies, u8 margins, u8 palette);
    void advance_row();
    void forget_image();

    PacketReceiver receiver_;
    ImageBuffer image_;
    Job job_;
    Paper paper_;
    Time times_out_at_ = never;
    // Never, until an empty packet has ended the data.
    Time full_at_ = never;
};

}  // namespace dotwire
