#include "core/session/link/accessory.h"

#include <QTest>

#include "core/formats/state/state_file.h"
#include "core/session/field_walker.h"
#include "core/session/snapshot.h"
#include "core/session/twin.h"
#include "tests/support/own_cartridges.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Counts the edges of the console's clock, and holds the data line low.
class Counter final : public Accessory {
public:
    explicit Counter(bool outside = false) : outside_(outside) {}

    std::string_view name() const override { return "counter"; }
    bool can_undo() const override { return !outside_; }
    std::unique_ptr<LinkDevice> blank() const override {
        return outside_ ? nullptr : std::make_unique<Counter>();
    }
    i64 traffic() const override { return edges; }
    void walk(FieldSink& sink) override {
        if (!outside_) {
            walk_component("edges", edges, sink);
        }
    }

    u32 edges = 0;

private:
    void catch_up(Time now) override {
        for (Serial& serial = port().serial(); serial.next_toggle() <= now; ++edges) {
            serial.set_inputs(serial.next_toggle(), true, false);
            serial.toggle();
        }
    }
    void pass_on(Time /*now*/) override {}
    Time earliest_pulse(int /*count*/) const override { return never; }

    bool outside_;
};

std::unique_ptr<Session> sending_to(std::unique_ptr<Accessory> accessory, int frames = 30) {
    auto session = std::make_unique<Session>(play_own("exchange", unseen(Model::Dmg), mask_of(Button::A)));
    session->plug_in(std::move(accessory));
    run_frames(*session, frames);
    return session;
}

}  // namespace

class AccessoryTest : public QObject {
    Q_OBJECT

private slots:
    void snapshots_twins_states_and_the_hash_cover_an_accessory() {
        const auto session = sending_to(std::make_unique<Counter>());
        const u32 edges = session->device<Counter>()->edges;
        const u64 hash = session->state_hash();
        const Snapshot snapshot(*session);
        const std::vector<u8> state = encode_state(*session, 0);
        QVERIFY(edges > 0);
        QCOMPARE(twin_of(*session)->state_hash(), hash);

        ++session->device<Counter>()->edges;
        QVERIFY(session->state_hash() != hash);
        QVERIFY(session->roll_back(snapshot));
        QCOMPARE(session->state_hash(), hash);
        run_frames(*session, 3);
        load_state(*session, state, "state");
        QCOMPARE(session->device<Counter>()->edges, edges);
        QCOMPARE(session->state_hash(), hash);
        QVERIFY(!snapshot.fits(*sending_to(nullptr, 0)));
    }

    void a_state_leaves_plugged_in_what_is_plugged_in() {
        const auto with = sending_to(std::make_unique<Counter>());
        const auto without = sending_to(nullptr);
        const std::vector<u8> state_with = encode_state(*with, 0);
        load_state(*with, encode_state(*without, 0), "state");
        QCOMPARE(with->device<Counter>()->edges, 0U);

        load_state(*without, state_with, "state");
        QVERIFY(without->device() == nullptr);
        Serial& serial = without->console(0).link_port().serial();
        serial.write_control(without->now(), 0x81);
        QCOMPARE(serial.read_data(without->now() + dots_per_frame), 0xFF);
    }

    void an_accessory_outlasts_a_reset_and_makes_way_for_a_cable() {
        const auto session = sending_to(std::make_unique<Counter>(), 0);
        session->replace(0, play_own("exchange", unseen(Model::Dmg), mask_of(Button::A)));
        run_frames(*session, 30);
        QVERIFY(session->device<Counter>()->edges > 0);
        session->attach(play_own("exchange", unseen(Model::Dmg)));
        QVERIFY(session->device<Counter>() == nullptr);
    }

    void nothing_is_undone_while_an_outside_program_is_plugged_in() {
        const auto session = sending_to(std::make_unique<Counter>(true));
        const Snapshot snapshot(*session);
        const std::vector<u8> state = encode_state(*session, 0);
        run_frames(*session, 1);
        QVERIFY(!session->can_undo());
        QVERIFY(!session->roll_back(snapshot));
        QVERIFY_THROWS_EXCEPTION(Error, load_state(*session, state, "state"));
        QCOMPARE(twin_of(*session)->now(), session->now());

        session->plug_in(nullptr);
        QVERIFY(session->roll_back(snapshot));
        QCOMPARE(session->frames(), 30);
    }
};

QTEST_APPLESS_MAIN(AccessoryTest)
#include "accessory_test.moc"
