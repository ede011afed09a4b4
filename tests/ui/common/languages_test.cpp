#include "ui/common/languages.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QTest>

#include "core/formats/cartridge/boot_rom_file.h"
#include "tests/support/scratch.h"
#include "ui/actions/action_list.h"
#include "ui/common/messages.h"

using namespace dotwire;

namespace {

QString objection_to_boot_rom(std::size_t size, const QString& language) {
    const Translation translation(language);
    const test::Scratch folder;
    try {
        read_boot_rom(folder.write("boot", std::vector<u8>(size)), Model::Dmg);
    } catch (const Error& error) {
        return translated(error.message());
    }
    return {};
}

}  // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void each_language_is_listed_by_its_own_name() {
        QStringList names;
        for (const auto& [code, name] : languages()) {
            names << name;
            const Translation translation(code);
            QCOMPARE(translation_credit().isEmpty(), code == "en");
        }
        QCOMPARE(names.join(", "), "Deutsch, English, Español, Français, 日本語, Português (Brasil)");
    }

    void the_first_of_the_systems_languages_that_is_known_wins() {
        QCOMPARE(best_language({"de-AT", "de"}), "de");
        QCOMPARE(best_language({"en-GB", "de"}), "en");
        QCOMPARE(best_language({"it-IT", "fr-CH"}), "fr");
        QCOMPARE(best_language({"pt-PT"}), "pt_BR");
        QCOMPARE(best_language({"C"}), "en");
    }

    void the_cores_messages_are_translated_with_their_plurals() {
        VERIFY_SAYS(objection_to_boot_rom(1, "en"), "has 1 byte, but a boot ROM for the model dmg has 256.");
        VERIFY_SAYS(objection_to_boot_rom(7, "en"), "has 7 bytes,");
        VERIFY_SAYS(objection_to_boot_rom(1, "fr"), "fait 1 octet,");
        VERIFY_SAYS(objection_to_boot_rom(7, "fr"), "fait 7 octets,");
        VERIFY_SAYS(objection_to_boot_rom(7, "ja"), "は 7 バイトですが");
    }

    void qts_own_buttons_are_translated() {
        const Translation translation("de");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Close).button(QDialogButtonBox::Close)->text(),
                 "Schließen");
    }

    void a_commands_full_name_has_no_trace_of_a_mnemonic() {
        const Translation translation("ja");
        QCOMPARE(full_name(entry_for(Action::Open)), "ファイル › 開く");
    }
};

QTEST_MAIN(LanguagesTest)
#include "languages_test.moc"
