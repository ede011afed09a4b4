#include <linux/input-event-codes.h>

#include <QTemporaryDir>
#include <QTest>

#include "ui/input/rebinder.h"
#include "ui/settings/settings.h"
#include "ui/settings/stored_bindings.h"

namespace dotwire {

class SpareKeysTest : public QObject {
    Q_OBJECT

private slots:
    void a_default_key_of_player_3_is_taken_without_a_question() {
        const QTemporaryDir folder;
        Settings settings(folder.filePath("settings.ini"));
        Rebinder rebinder(settings);
        rebinder.listen({Control::A, 0});
        rebinder.take(key_at(KEY_K));

        QVERIFY(!rebinder.target());
        QCOMPARE(inputs_of(settings.bindings(), 0, Control::A).back(), key_at(KEY_K));
        QVERIFY(std::ranges::all_of(inputs_of(settings.bindings(), 2, Control::Down), is_pad));
    }

    void a_key_that_player_3_has_chosen_is_asked_about() {
        const QTemporaryDir folder;
        Settings settings(folder.filePath("settings.ini"));
        Rebinder rebinder(settings);
        for (const std::size_t player : {2, 0}) {
            rebinder.listen({Control::A, player});
            rebinder.take(key_at(KEY_M));
        }
        QVERIFY(rebinder.has_clash());
    }

    void settings_from_before_player_3_keep_their_keys_to_themselves() {
        IniFile file;
        file.set("player1/a", "key:" + std::to_string(key_at(KEY_K)), Comments::Anywhere);
        const Bindings bindings = read_bindings(file);

        QCOMPARE(std::ranges::count(bindings, key_at(KEY_K), &Binding::input), 1);
        QCOMPARE(inputs_of(bindings, 2, Control::Up).front(), key_at(KEY_I));
    }
};

}  // namespace dotwire

QTEST_MAIN(dotwire::SpareKeysTest)
#include "spare_keys_test.moc"
