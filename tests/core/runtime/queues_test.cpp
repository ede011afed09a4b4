#include <QTest>
#include <thread>

#include "core/runtime/frontend_channels.h"
#include "core/runtime/storage.h"

using namespace dotwire;
using enum Button;

namespace {

Picture picture_of(Pixel pixel) {
    Picture picture;
    for (Scanline& line : picture) {
        line.fill(pixel);
    }
    return picture;
}

}  // namespace

class QueuesTest : public QObject {
    Q_OBJECT

private slots:
    void a_full_video_queue_drops_whole_frames() {
        VideoQueue queue;
        for (Pixel frame = 0; frame < 10; ++frame) {
            QCOMPARE(queue.push(picture_of(frame)), frame < VideoQueue::most_frames);
        }
        Picture picture;
        for (Pixel frame = 0; frame < VideoQueue::most_frames; ++frame) {
            QVERIFY(queue.pop(picture));
            QVERIFY(picture == picture_of(frame));
        }
        QVERIFY(!queue.pop(picture));
    }

    void frames_cross_between_threads_whole_and_in_order() {
        constexpr Pixel frames = 300;
        VideoQueue queue;
        const std::jthread producer([&](const std::stop_token& stop) {
            for (Pixel frame = 0; frame < frames && !stop.stop_requested();) {
                frame += queue.push(picture_of(frame)) ? 1 : 0;
            }
        });
        Picture picture;
        for (Pixel frame = 0; frame < frames; ++frame) {
            while (!queue.pop(picture)) {
                std::this_thread::yield();
            }
            QVERIFY(picture == picture_of(frame));
        }
    }

    void a_backlog_of_sound_loses_its_oldest_samples() {
        SoundQueue queue;
        queue.push(std::vector<StereoSample>{{1, 1}, {2, 2}, {3, 3}});
        queue.keep_newest(1);
        std::array<StereoSample, 4> room;
        QCOMPARE(queue.pop(room).size(), 1U);
        QCOMPARE(room[0].left, 3);
    }

    void a_tap_between_two_frames_reaches_the_game() {
        ButtonLatch latch;
        latch.set(mask_of(A));
        latch.set(0);
        QCOMPARE(latch.take(), mask_of(A));
        QCOMPARE(latch.take(), mask_of(A));
        QCOMPARE(latch.take(), 0);
    }

    void of_left_and_right_the_later_wins() {
        ButtonLatch latch;
        const Buttons both = mask_of(Left) | mask_of(Right);
        for (const auto& [earlier, later] : {std::pair(Left, Right), std::pair(Right, Left)}) {
            latch.set(0);
            latch.set(mask_of(earlier));
            latch.set(both);
            QCOMPARE(latch.take(), mask_of(later));
            latch.set(mask_of(earlier));
            QCOMPARE(latch.take(), mask_of(earlier));
        }
    }

    void opposite_directions_never_reach_the_game_together() {
        constexpr Buttons directions = 0x0F;
        for (int sequence = 0; sequence < 1 << 12; ++sequence) {
            ButtonLatch latch;
            latch.set(sequence & directions);
            latch.take();
            latch.set((sequence >> 4) & directions);
            latch.set(sequence >> 8);
            const Buttons seen = latch.take();
            QVERIFY((seen & 0x03) != 0x03 && (seen & 0x0C) != 0x0C);
        }
    }

    void storage_finishes_its_jobs_in_order_before_it_ends() {
        std::vector<int> done;
        {
            Storage storage;
            for (int job = 0; job < 100; ++job) {
                storage.post([&done, job] { done.push_back(job); });
            }
        }
        QCOMPARE(done.size(), 100U);
        QVERIFY(std::ranges::is_sorted(done));
    }
};

QTEST_APPLESS_MAIN(QueuesTest)
#include "queues_test.moc"
