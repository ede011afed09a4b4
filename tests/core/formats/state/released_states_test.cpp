// Each folder in tests/fixtures/states holds what one release wrote, and must load for ever.
// With DOTWIRE_WRITE_FIXTURE=VERSION set, this program first writes the folder of that name.

#include <QCryptographicHash>
#include <QTest>

#include "core/formats/screenshot.h"
#include "core/formats/state/state_file.h"
#include "core/session/link/printer_link.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;
namespace fs = std::filesystem;

namespace {

// Scrolls the boot logo by one pixel a frame, and counts the frames in cartridge RAM. It does
// nothing that a more exact emulation could change.
Bytes scrolling_rom() {
    return make_rom({.type = 0x10,
                     .ram_code = 2,
                     .title = "FIXTURE",
                     .program = {
                         0x3E, 0x0A, 0xEA, 0x00, 0x00,  // ld a,$0A; ld [$0000],a
                         0x3E, 0x01, 0xE0, 0xFF, 0xFB,  // ld a,1; ldh [IE],a; ei
                         0x76, 0xEA, 0x05, 0x98,        // loop: halt; ld [$9805],a
                         0x21, 0x00, 0xA0, 0x34,        // ld hl,$A000; inc [hl]
                         0x21, 0x43, 0xFF, 0x34,        // ld hl,SCX; inc [hl]
                         0x18, 0xF2,                    // jr loop
                     }});
}

const std::map<std::string, std::vector<Model>> sessions{
    {"single", {Model::Dmg}},
    {"linked", {Model::CgbE, Model::Dmg}},
    {"super", {Model::Sgb2}},
    {"printer", {Model::CgbE}},
    {"adapter", {Model::CgbE, Model::Dmg, Model::Dmg, Model::CgbE}}};
constexpr int frames_before = 20;
constexpr int frames_after = 5;

// Early releases had only the first two.
auto sessions_in(const fs::path& folder) {
    auto present = sessions;
    for (const std::string name : {"super", "printer", "adapter"}) {
        if (!fs::exists(folder / (name + ".state"))) {
            present.erase(name);
        }
    }
    return present;
}

std::unique_ptr<Session> session_named(const std::string& name, const Bytes& rom) {
    auto session = session_of(rom, sessions.at(name));
    if (name == "printer") {
        session->plug_in(std::make_unique<PrinterLink>());
    }
    return session;
}

// What the player would see a moment after loading, and the game's count.
Bytes outcome_of(Session& session) {
    session.run_until(session.now() + frames_after * dots_per_frame);
    Bytes outcome;
    for (std::size_t index = 0; index < session.size(); ++index) {
        Console& console = session.console(index);
        ByteWriter(outcome).bytes(to_rgb(console.picture()));
        outcome.push_back(console.peek(0xA000));
    }
    return outcome;
}

QByteArray digest_of(const Bytes& bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha1).toHex() + '\n';
}

void write_fixture(const fs::path& folder) {
    fs::create_directories(folder);
    replace_file(folder / "cartridge.gb", scrolling_rom());
    for (const auto& [name, models] : sessions) {
        const auto session = session_named(name, scrolling_rom());
        // Mid-picture on every console, far from the game's work in the vertical blank.
        session->run_until(frames_before * dots_per_frame + dots_per_frame / Time{models.size() > 2 ? 8 : 4});
        replace_file(folder / (name + ".state"), encode_state(*session, 1'700'000'000));
        replace_file(folder / (name + ".sha1"), bytes_of(digest_of(outcome_of(*session)).toStdString()));
    }
}

}  // namespace

class ReleasedStatesTest : public QObject {
    Q_OBJECT

    const fs::path fixtures_ = source_path("tests/fixtures/states");

private slots:
    void initTestCase() {
        if (const QByteArray version = qgetenv("DOTWIRE_WRITE_FIXTURE"); !version.isEmpty()) {
            write_fixture(fixtures_ / version.toStdString());
        }
    }

    void the_states_of_every_release_load_exactly_with_no_chip_rebuilt() {
        for (const fs::path& folder : fs::directory_iterator(fixtures_)) {
            for (const auto& [name, models] : sessions_in(folder)) {
                const auto session =
                    session_named(name, read_file(folder / "cartridge.gb", largest_state_file));
                const Bytes state = read_file(folder / (name + ".state"), largest_state_file);
                QCOMPARE(joined(load_state(*session, state, folder / name)), "");
                const Sections again = unpack_sections(encode_state(*session, 0), name);
                for (const auto& [field, bytes] : unpack_sections(state, name)) {
                    // Early releases also wrote the cable's field for a console that had none.
                    const bool unused = !session->linked() && field == "session/fields/cable.second_origin";
                    QVERIFY2(
                        field.find("/fields/") == std::string::npos || unused || again.at(field) == bytes,
                        field.c_str());
                }
            }
        }
    }

    void the_states_of_every_release_load_and_play_on() {
        QVERIFY(!fs::is_empty(fixtures_));
        for (const fs::path& folder : fs::directory_iterator(fixtures_)) {
            const auto read = [&](const std::string& name) {
                return read_file(folder / name, largest_state_file);
            };
            for (const auto& [name, models] : sessions_in(folder)) {
                // Also as it will load once every chip has changed.
                const Bytes state = read(name + ".state");
                for (const Bytes& file : {state, with_renamed_fields(state, "")}) {
                    const auto session = session_named(name, read("cartridge.gb"));
                    load_state(*session, file, folder / name);
                    QCOMPARE(session->frames(), frames_before);
                    QCOMPARE(digest_of(outcome_of(*session)).toStdString(), text_of(read(name + ".sha1")));
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(ReleasedStatesTest)
#include "released_states_test.moc"
