#include "ui/settings/settings.h"

#include <QSettings>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include "core/platform/file_io.h"
#include "tests/support/paths.h"
#include "ui/input/rebinder.h"
#include "ui/video/look.h"

using namespace dotwire;
using Inputs = std::vector<HostInput>;

namespace {

constexpr HostInput key_k = 45;
constexpr HostInput key_z = 52;
constexpr HostInput key_x = 53;
constexpr HostInput key_f2 = 68;

Inputs keys_of(const Settings& settings, Control control, std::size_t player = 0) {
    Inputs inputs = inputs_of(settings.bindings(), player, control);
    std::erase_if(inputs, is_pad);
    return inputs;
}

}  // namespace

class SettingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path() const { return folder_.filePath(QTest::currentTestFunction()); }

    void write(const QByteArray& bytes) const {
        replace_file(path().toStdString(), bytes_of(bytes.toStdString()));
    }
    QString written() const {
        return QString::fromStdString(std::string(text_of(read_file(path().toStdString(), 1 << 20))));
    }

private slots:
    void the_settings_of_version_0_1_are_read() {
        QVERIFY(QFile::copy(test::source_path("tests/fixtures/settings-0.1.ini").c_str(), path()));
        const Settings settings(path());
        QCOMPARE(settings.recent_files(),
                 QStringList({"/games/second.gbc", "/games/first, with a comma.gb"}));
        QVERIFY(settings.model() == Model::CgbC);
        QCOMPARE(settings.scale(), 3);
        QVERIFY(settings.muted());
        QVERIFY(settings.get(setting::volume) == 70 && settings.get(setting::latency) == 90);
        QVERIFY(settings.get(setting::channels[1]) && !settings.get(setting::channels[2]));
        QCOMPARE(settings.get(setting::audio_device), "alsa_output.usb");
        QCOMPARE(settings.get(setting::saves_folder), "/games/saves");
        QCOMPARE(settings.boot_rom(Model::CgbC), "/games/cgb_boot.bin");
        QVERIFY(settings.get(setting::dead_zone) == 20 && settings.get(setting::fast_forward_limit) == 4);
        QVERIFY(chosen_look(settings) ==
                Look({Scaling::Fitted, Filter::Grid, {0xFFFFEEDD, 0xFFCCBBAA, 0xFF665544, 0xFF110000}}));
        QCOMPARE(inputs_of(settings.bindings(), 0, Control::A),
                 Inputs({key_k, 62, input_of(PadPart::RightTrigger)}));
        QCOMPARE(inputs_of(settings.bindings(), 0, Control::B), Inputs());
        QCOMPARE(settings.shortcut(entry_for(Action::SaveState)), QKeySequence("Ctrl+S"));
        QVERIFY(settings.shortcut(entry_for(Action::Pause)).isEmpty());
    }

    void the_settings_that_version_0_2_added_are_read() {
        QVERIFY(QFile::copy(test::source_path("tests/fixtures/settings-0.2.ini").c_str(), path()));
        const Settings settings(path());
        QVERIFY(settings.get(setting::input_delay) == 4 && settings.get(setting::network_port) == 5001);
        QCOMPARE(settings.get(setting::network_address), "10.8.0.2");
        QCOMPARE(settings.get(setting::last_host), "friend.example:5000");
        QCOMPARE(settings.get(setting::language), "pt_BR");
    }

    void a_file_past_the_limit_or_with_no_end_counts_as_damaged() {
        replace_file(path().toStdString(), std::vector<u8>((1 << 20) + 1, '\n'));
        QVERIFY(Settings(path()).trouble().contains(".damaged"));
        QFile::remove(path());
        QVERIFY(QFile::link("/dev/zero", path()));
        QVERIFY(Settings(path()).trouble().contains(".damaged2"));
    }

    void a_file_that_is_no_text_is_kept_and_the_defaults_are_used() {
        using namespace std::string_view_literals;
        QString kept = path() + ".damaged";
        for (const std::string_view content : {"\0\0\0\0\0\0\0\0"sv, "\x89PNG\r\n\0\0\0"sv}) {
            replace_file(path().toStdString(), bytes_of(content));
            Settings settings(path());
            QCOMPARE(settings.scale(), 4);
            QVERIFY(settings.trouble().contains(kept));
            settings.set_scale(5);
            QVERIFY(text_of(read_file(kept.toStdString(), 1 << 20)) == content);
            QVERIFY(Settings(path()).trouble().isEmpty());
            kept += "2";
        }
    }

    void comments_and_any_encoding_are_read() {
        const QString text =
            "# Mine\r\n[Video] ; picture\r\n Scale = 2 #small\r\nown-palette=#111111 #222222 # dark\r\n"
            "[files]\r\nsaves-folder=/é\u3000x ; here\r\n[shortcuts]\r\npause=Ctrl+# # "
            "odd\r\n[player1]\r\na=\"key:45, KEY:52\"";
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf32BE}) {
            write(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text));
            const Settings settings(path());
            QCOMPARE(settings.trouble(), "");
            QCOMPARE(settings.scale(), 2);
            QCOMPARE(settings.get(setting::own_palette), "#111111 #222222");
            QCOMPARE(settings.get(setting::saves_folder), "/é\u3000x");
            QCOMPARE(settings.shortcut(entry_for(Action::Pause)), QKeySequence("Ctrl+#"));
            QCOMPARE(keys_of(settings, Control::A), Inputs({key_k, key_z}));
        }
    }

    void a_bad_line_costs_that_line_alone_is_named_and_stays_with_the_comments() {
        write("# Mine\n[video\nnonsense\nscale=2 ; small\n\n[audio]\nvolume-percent=loud\nmuted=yes\n");
        Settings settings(path());
        QVERIFY(settings.scale() == 2 && settings.muted());
        for (const char* line : {", line 2: \"[video\"", ", line 3: \"nonsense\"", ", line 7: \"volume"}) {
            QVERIFY(settings.trouble().contains(path() + line));
        }
        settings.set_scale(3);
        settings.set(setting::frame_blending, true);
        settings.set(setting::rumble, false);
        QCOMPARE(
            written(),
            "# Mine\n[video\nnonsense\nscale=3 ; small\nframe-blending=true\n\n[audio]\nvolume-percent=loud\n"
            "muted=yes\n\n[controls]\nrumble=false\n");
    }

    void other_models_take_only_their_own_boot_rom_from_beside_the_chosen_one() {
        Settings settings(path());
        settings.set(setting::cgb_boot_rom, folder_.filePath("color.bin"));
        QCOMPARE(settings.boot_rom(Model::CgbA), folder_.filePath("color.bin"));
        QCOMPARE(settings.boot_rom(Model::Agb), "");
        replace_file(folder_.filePath("agb_boot.bin").toStdString(), bytes_of("boot"));
        QCOMPARE(settings.boot_rom(Model::Agb), folder_.filePath("agb_boot.bin"));
    }

    void a_typed_path_means_what_it_says() {
        const auto meaning = [&](const QString& typed) {
            write(("[files]\nsaves-folder=" + typed + "\n[system]\ndmg-boot-rom=" + typed).toUtf8());
            const Settings settings(path());
            return settings.boot_rom(Model::Dmg) == settings.get(setting::saves_folder)
                       ? settings.boot_rom(Model::Dmg)
                       : "";
        };
        for (const char* typed : {"/a, b", "/old\\new", "/a\\games\\x64", "/C# games/no. #1", "/a;b",
                                  "/Bob's \"best\"", "/5\"", "/a=b", "/~a"}) {
            QCOMPARE(meaning(typed), typed);
            QCOMPARE(meaning(QString(typed) + " # why"), typed);
        }
        QCOMPARE(meaning("~/saves"), QDir::homePath() + "/saves");
        QCOMPARE(meaning("\"~/a ; b\" ; why"), QDir::homePath() + "/a ; b");
        QCOMPARE(meaning("'/a b'"), "/a b");
    }

    void whatever_qsettings_wrote_is_read_and_it_reads_what_is_written() {
        for (const char* name :
             {"a, b", "a;b=c", "a # b", "a\\b\\\\", "\"a\"", "a ", "é😀", "a\tb\1f", "@a"}) {
            const QString text = folder_.filePath(name);
            QVERIFY(QDir().mkpath(text));
            const QStringList list{text, "@b", text};
            QFile::remove(path());
            QSettings old(path(), QSettings::IniFormat);
            old.setValue(setting::saves_folder.key, text);
            old.setValue(setting::audio_device.key, QByteArray("é,\1"));
            old.setValue("files/recent", list);
            old.setValue("shortcuts/pause", "Ctrl+,");
            old.setValue("shortcuts/save-state", "#");
            old.sync();

            Settings settings(path());
            QCOMPARE(settings.trouble(), "");
            QCOMPARE(settings.get(setting::saves_folder), text);
            QCOMPARE(settings.get(setting::audio_device), "é,\1");
            QCOMPARE(settings.recent_files(), list);
            QCOMPARE(settings.shortcut(entry_for(Action::Pause)), QKeySequence("Ctrl+,"));
            QCOMPARE(settings.shortcut(entry_for(Action::SaveState)), QKeySequence("#"));

            settings.set(setting::states_folder, text + "/missing");
            settings.add_recent_file("/new");
            QCOMPARE(Settings(path()).get(setting::states_folder), text + "/missing");
            QCOMPARE(Settings(path()).recent_files(), QStringList{"/new"} + list);
            old.sync();
            QCOMPARE(old.value(setting::states_folder.key).toString(), text + "/missing");
        }
    }

    void a_change_keeps_what_was_stored_meanwhile() {
        Settings first(path());
        Settings(path()).set_scale(2);
        first.set_muted(true);
        const Settings both(path());
        QVERIFY(both.scale() == 2 && both.muted());
    }

    void a_new_key_replaces_the_keys_but_not_the_pad_and_another_can_be_added() {
        Settings settings(path());
        Rebinder rebinder(settings);
        rebinder.listen({Control::A, 0});
        rebinder.take(key_k);
        rebinder.listen({Control::A, 0}, Rebinder::Mode::Add);
        rebinder.take(key_x);
        QCOMPARE(inputs_of(Settings(path()).bindings(), 0, Control::A),
                 Inputs({input_of(PadPart::A), key_k, key_x}));
    }

    void a_clash_is_shown_and_changes_nothing_until_it_is_swapped() {
        Settings settings(path());
        Rebinder rebinder(settings);
        rebinder.listen({Control::A, 0});
        rebinder.take(key_z);
        QVERIFY(rebinder.can_swap() && rebinder.prompt().contains("player 1’s B"));
        QCOMPARE(keys_of(settings, Control::A), Inputs({key_x}));
        rebinder.swap();
        QCOMPARE(keys_of(settings, Control::A), Inputs({key_z}));
        QCOMPARE(keys_of(settings, Control::B), Inputs({key_x}));
    }

    void shortcuts_clash_with_each_other_and_with_the_games_keys() {
        const ActionEntry& save = entry_for(Action::SaveState);
        const ActionEntry& load = entry_for(Action::LoadState);
        Settings settings(path());
        Rebinder rebinder(settings);
        rebinder.listen({.action = &load});
        rebinder.take(key_f2, Qt::Key_F2);
        rebinder.swap();
        QCOMPARE(settings.shortcut(save), QKeySequence(Qt::Key_F3));

        rebinder.listen({Control::Start, 1});
        rebinder.take(key_f2, Qt::Key_F2);
        QVERIFY(rebinder.has_clash() && !rebinder.can_swap());
        rebinder.swap();
        QVERIFY(settings.shortcut(load).isEmpty());

        rebinder.listen({.action = &load});
        rebinder.take(key_x, Qt::Key_X);
        QVERIFY(rebinder.has_clash());
        rebinder.listen({.action = &load});
        rebinder.take(key_x, QKeySequence("Ctrl+X"));
        QVERIFY(!rebinder.has_clash());
        settings.restore_shortcuts();
        QCOMPARE(settings.shortcut(save), QKeySequence(Qt::Key_F2));
    }

    void set_all_takes_eight_keys_in_one_pass_and_may_reuse_those_yet_to_come() {
        Settings settings(path());
        Rebinder rebinder(settings);
        rebinder.listen_for_all(0);
        for (const HostInput key : Inputs{key_x, 11, 12, 13, key_z, 15, 16, 17}) {
            QVERIFY(rebinder.listening());
            rebinder.take(key);
        }
        QVERIFY(!rebinder.target());
        QCOMPARE(keys_of(settings, Control::Up), Inputs({key_x}));
        QCOMPARE(keys_of(settings, Control::A), Inputs({key_z}));
        QCOMPARE(keys_of(settings, Control::Select), Inputs({17}));
    }

    void senseless_values_read_as_the_defaults() {
        replace_file(
            path().toStdString(),
            bytes_of("[video]\nscale=900\n[system]\nmodel=gba\n[audio]\nmuted=?\n"
                     "volume-percent=-3\n[player1]\na=key:x, pad:\n[shortcuts]\nsave-state=Wibble\n"));
        const Settings settings(path());
        QCOMPARE(settings.scale(), 4);
        QVERIFY(!settings.model());
        QVERIFY(!settings.muted());
        QCOMPARE(settings.get(setting::volume), 100);
        QCOMPARE(keys_of(settings, Control::A), Inputs({key_x}));
        QCOMPARE(settings.shortcut(entry_for(Action::SaveState)), QKeySequence(Qt::Key_F2));
    }

    void recent_files_are_newest_first_without_repeats_and_outlast_the_program() {
        {
            Settings settings(path());
            for (int number = 0; number < 20; ++number) {
                settings.add_recent_file(QString("/%1.gb").arg(number));
            }
            settings.add_recent_file("/18.gb");
        }
        const QStringList files = Settings(path()).recent_files();
        QCOMPARE(files.size(), Settings::most_recent_files);
        QCOMPARE(files.first(3), QStringList({"/18.gb", "/19.gb", "/17.gb"}));
    }
};

QTEST_MAIN(SettingsTest)
#include "settings_test.moc"
