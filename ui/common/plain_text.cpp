#include "ui/common/plain_text.h"

#include <QRegularExpression>

namespace dotwire {

QString printable(QString text) {
    for (QChar& letter : text) {
        if (letter.category() == QChar::Other_Control || stands_for_byte(letter)) {
            letter = QChar::ReplacementCharacter;
        }
    }
    return text;
}

QString literal_label(const QString& text) {
    return printable(text).replace("&", "&&");
}

QString literal_title(const QString& text) {
    return printable(text).replace("[*]", "[*][*]");
}

QString literal_tool_tip(const QString& text) {
    return "<p style='white-space:pre'>" + printable(text).toHtmlEscaped() + "</p>";
}

QString without_mnemonic(QString text) {
    static const QRegularExpression mnemonic(R"(\(&[^&]\)|&(.))");
    return text.replace(mnemonic, "\\1");
}

}  // namespace dotwire
