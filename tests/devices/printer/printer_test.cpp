#include "devices/printer/printer.h"

#include <QTest>

#include "tests/support/printing.h"

using namespace dotwire;
using namespace dotwire::test;

class PrinterTest : public QObject {
    Q_OBJECT

    static constexpr Time band_dots = 16 * Printer::row_dots;

    std::unique_ptr<Printer> printer_;
    Time now_ = 0;
    std::vector<Sheet> sheets_;

    Bytes exchange(const Bytes& bytes) {
        Bytes answers;
        for (const u8 byte : bytes) {
            answers.push_back(0);
            for (int index = 7; index >= 0; --index) {
                pass(512);
                answers.back() |= printer_->data_out() ? 1 << index : 0;
                printer_->shift(now_, bit(byte, index));
            }
            collect();
        }
        return answers;
    }
    int send(const Bytes& packets) { return exchange(packets).back(); }
    int status() { return send(printer_packet(Printer::Inquiry)); }

    void pass(Time dots) { printer_->catch_up(now_ += dots); }
    void collect() {
        if (printer_->paper().sheets_finished() != sheets_.size()) {
            sheets_.push_back(printer_->paper().sheet());
        }
    }
    // Returns how long it printed.
    Time await_paper() {
        const Time start = now_;
        while ((status() & Printer::Busy) != 0) {
        }
        return now_ - start;
    }

private slots:
    void init() {
        printer_ = std::make_unique<Printer>();
        sheets_.clear();
    }

    void it_answers_only_at_the_end_of_a_packet() {
        QCOMPARE(exchange(printer_packet(Printer::Inquiry)), (Bytes{0, 0, 0, 0, 0, 0, 0, 0, 0x81, 0}));
        QCOMPARE(exchange(Bytes(20, 0x88)), Bytes(20, 0));
    }

    void it_finds_a_packet_after_part_of_a_byte() {
        printer_->shift(now_, true);
        QCOMPARE(exchange(printer_packet(Printer::Inquiry))[8], 0x81);
    }

    void the_status_goes_through_a_print_as_on_hardware() {
        QCOMPARE(send(printer_packet(Printer::Initialize)), 0x00);
        QCOMPARE(send(printer_packet(Printer::Data, Bytes(0x280))), 0x00);
        QCOMPARE(status(), 0x08);
        QCOMPARE(send(printer_packet(Printer::Data)), 0x08);
        QCOMPARE(send(printer_packet(Printer::Print, {1, 0x13, 0xE4, 0x40})), 0x08);
        QCOMPARE(status(), 0x06);
        int last = 0x06;
        while (last == 0x06) {
            last = status();
        }
        QCOMPARE(last, 0x04);
        QCOMPARE(status(), 0x00);
    }

    void ended_data_makes_it_full_after_a_while() {
        send(printer_packet(Printer::Data, Bytes(0x280)));
        send(printer_packet(Printer::Data));
        pass(Printer::processing_dots);
        QCOMPARE(status(), 0x04);
        QCOMPARE(status(), 0x04);
        QCOMPARE(send(printer_packet(Printer::Initialize)), 0x00);
    }

    void a_picture_comes_out_as_it_was_sent_compressed_or_not() {
        const Sheet picture = test_picture(9);
        QVERIFY(print_job(picture, 0x13, true).size() < print_job(picture, 0x13).size() * 3 / 4);
        for (const bool compressed : {false, true}) {
            send(print_job(picture, 0x13, compressed));
            await_paper();
        }
        QCOMPARE(sheets_, (std::vector<Sheet>{{1, picture.shades}, {2, picture.shades}}));
    }

    void runs_have_their_documented_lengths() {
        // 129 and 2 of a byte, then 1 and 128 plain ones, and 60 more: one row of tiles.
        Bytes runs{0xFF, 0xFF, 0x80, 0xFF, 0x00, 0xFF, 0x7F};
        runs.insert(runs.end(), 128, 0xFF);
        runs.insert(runs.end(), {0x80 + 58, 0xFF});
        send(printer_packet(Printer::Data, runs, true));
        send(printer_packet(Printer::Data));
        send(printer_packet(Printer::Print, {1, 0x01, 0xE4, 0x40}));
        await_paper();
        QCOMPARE(sheets_, (std::vector<Sheet>{{1, Bytes(8 * screen_width, 3)}}));
    }

    void the_palette_maps_the_shades_and_zero_is_the_usual_one() {
        const Sheet picture = test_picture(1);
        Bytes negative = picture.shades;
        for (u8& shade : negative) {
            shade = 3 - shade;
        }
        for (const u8 palette : {0x1B, 0x00}) {
            send(print_job(picture, 0x01, false, palette));
            await_paper();
        }
        QCOMPARE(sheets_, (std::vector<Sheet>{{1, negative}, {2, picture.shades}}));
    }

    void bands_and_feeds_take_their_time() {
        send(print_job(test_picture(2), 0x13));
        pass(2 * band_dots);
        QCOMPARE(printer_->paper().rows(), 16);
        QCOMPARE((await_paper() + band_dots / 8) / (band_dots / 4), 16);
    }

    void parts_with_no_margin_between_them_make_one_sheet() {
        Sheet whole{1, {}};
        for (const u8 margins : {0x10, 0x00, 0x03}) {
            QVERIFY(sheets_.empty());
            const Sheet part = test_picture(2, margins + 1);
            whole.shades.insert(whole.shades.end(), part.shades.begin(), part.shades.end());
            send(print_job(part, margins));
            await_paper();
            pass(dots_per_second);
        }
        QCOMPARE(sheets_, std::vector{whole});
    }

    void a_margin_before_or_a_bare_feed_ends_a_sheet_too() {
        for (const u8 margins : {0x00, 0x10}) {
            send(print_job(test_picture(1), margins));
            await_paper();
        }
        QCOMPARE(sheets_.size(), 1U);
        send(printer_packet(Printer::Print, {0, 0x01, 0xE4, 0x40}));
        await_paper();
        QCOMPARE(sheets_.size(), 2U);
        QCOMPARE(sheets_[1].rows(), 16);
    }

    void each_copy_is_a_sheet_and_an_endless_one_is_cut() {
        send(print_job(test_picture(1), 0x01, false, 0xE4, 3));
        await_paper();
        QCOMPARE(sheets_.size(), 3U);
        send(print_job(test_picture(2), 0x00, false, 0xE4, 129));
        QCOMPARE(printer_->sheets_to_come(false).size(), 1U);
        const std::vector<Sheet> rest = printer_->sheets_to_come(true);
        QCOMPARE(rest.at(0).rows(), Paper::most_rows);
        QCOMPARE(rest.at(1).shades, test_picture(2).shades);
    }

    void a_print_before_the_end_of_the_data_is_ignored() {
        send(printer_packet(Printer::Data, Bytes(0x280)));
        send(printer_packet(Printer::Print, {1, 0x13, 0xE4, 0x40}));
        QCOMPARE(status(), 0x08);
    }

    void only_a_break_disturbs_a_print() {
        send(print_job(test_picture(9), 0x03));
        QCOMPARE(send(print_job(test_picture(1, 2), 0x03)), 0x06);
        pass(band_dots);
        send(printer_packet(Printer::Break));
        QCOMPARE(status(), 0x00);
        Bytes beginning = test_picture(9).shades;
        beginning.resize(sheets_.at(0).shades.size());
        QCOMPARE(sheets_.at(0).shades, beginning);
        QCOMPARE(sheets_.at(0).rows() / 16, 1);
    }

    void a_bad_packet_gets_its_error_once_and_changes_nothing_data() {
        QTest::addColumn<Bytes>("packet");
        QTest::addColumn<int>("error");
        Bytes damaged = printer_packet(Printer::Data, Bytes(0x280));
        ++damaged[100];
        QTest::newRow("checksum") << damaged << 0x01;
        QTest::newRow("command") << printer_packet(0x03) << 0x10;
        QTest::newRow("short print") << printer_packet(Printer::Print, {1, 0x13}) << 0x10;
        QTest::newRow("long band") << printer_packet(Printer::Data, Bytes(0x281)) << 0x10;
        QTest::newRow("long packet") << printer_packet(Printer::Data, Bytes(0x1000), true) << 0x10;
        QTest::newRow("long runs") << printer_packet(Printer::Data, Bytes(10, 0xFF), true) << 0x10;
        QTest::newRow("cut run") << printer_packet(Printer::Data, {0x80, 1, 0x05, 1}, true) << 0x10;
    }
    void a_bad_packet_gets_its_error_once_and_changes_nothing() {
        QFETCH(Bytes, packet);
        QFETCH(int, error);
        QCOMPARE(send(packet), error);
        QCOMPARE(status(), 0x00);
    }

    void its_memory_holds_twelve_bands() {
        for (int band = 0; band < 12; ++band) {
            QCOMPARE(send(printer_packet(Printer::Data, Bytes(0x280))) & Printer::PacketError, 0);
        }
        QCOMPARE(send(printer_packet(Printer::Data, Bytes(0x280))), 0x18);
    }

    void silence_makes_it_forget_the_packet_and_the_image_but_not_a_print() {
        send(printer_packet(Printer::Data, Bytes(0x280)));
        pass(dots_per_second * 117 / 1000);
        QCOMPARE(status(), 0x08);
        exchange({0x88, 0x33, 0x04, 0x00, 0xFF, 0xFF});
        pass(Printer::timeout_dots);
        QCOMPARE(exchange(printer_packet(Printer::Inquiry)), (Bytes{0, 0, 0, 0, 0, 0, 0, 0, 0x81, 0}));

        send(print_job(test_picture(1), 0x01));
        pass(3 * band_dots);
        QCOMPARE(printer_->paper().sheet(), test_picture(1));
    }
};

QTEST_APPLESS_MAIN(PrinterTest)
#include "printer_test.moc"
