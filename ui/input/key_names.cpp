#include "ui/input/key_names.h"

#include <xkbcommon/xkbcommon.h>

#include <QKeySequence>
#include <array>

namespace dotwire {
namespace {

QString translated_name(Qt::Key key) {
    return QKeySequence(key).toString(QKeySequence::NativeText);
}

// Qt knows most keys by the names that X has for them.
QString translated_name(const QString& name) {
    const QKeySequence keys(name == "Prior" ? "PgUp" : name == "Next" ? "PgDown" : QString(name).remove(' '));
    return keys.count() == 1 && keys[0].key() != Qt::Key_unknown ? translated_name(keys[0].key()) : name;
}

}  // namespace

QString KeyNames::name(HostInput key) const {
    if (is_pad(key)) {
        return QCoreApplication::translate("Inputs", pad_part_names()[key - first_pad_input].text);
    }
    const xkb_keysym_t symbol = keymap_.symbol_at(key);
    // The keypad's keys are known by their digits, which are their second meaning.
    if (const xkb_keysym_t digit = keymap_.symbol_at(key, 1);
        digit >= XKB_KEY_KP_0 && digit <= XKB_KEY_KP_9) {
        return tr("Keypad %1").arg(digit - XKB_KEY_KP_0);
    }
    switch (symbol) {
    case XKB_KEY_NoSymbol: return tr("Key %1").arg(key);
    case XKB_KEY_Up: return QStringLiteral("↑");
    case XKB_KEY_Down: return QStringLiteral("↓");
    case XKB_KEY_Left: return QStringLiteral("←");
    case XKB_KEY_Right: return QStringLiteral("→");
    case XKB_KEY_dead_grave: return QStringLiteral("`");
    case XKB_KEY_dead_acute: return QStringLiteral("´");
    case XKB_KEY_dead_circumflex: return QStringLiteral("^");
    case XKB_KEY_dead_tilde: return QStringLiteral("~");
    case XKB_KEY_dead_diaeresis: return QStringLiteral("¨");
    case XKB_KEY_BackSpace: return tr("Backspace");
    case XKB_KEY_Return: return tr("Return");
    case XKB_KEY_space: return translated_name(Qt::Key_Space);
    case XKB_KEY_Shift_L: return tr("Left Shift");
    case XKB_KEY_Shift_R: return tr("Right Shift");
    case XKB_KEY_Control_L: return tr("Left Ctrl");
    case XKB_KEY_Control_R: return tr("Right Ctrl");
    case XKB_KEY_Alt_L: return tr("Left Alt");
    case XKB_KEY_Alt_R: return tr("Right Alt");
    case XKB_KEY_Super_L: return tr("Left Meta");
    case XKB_KEY_Super_R: return tr("Right Meta");
    case XKB_KEY_ISO_Level3_Shift: return tr("AltGr");
    default: break;
    }

    const char32_t letter = xkb_keysym_to_utf32(symbol);
    if (QChar::isPrint(letter)) {
        const char32_t capital = QChar::toUpper(letter);
        return QString::fromUcs4(&capital, 1);
    }
    std::array<char, 64> text{};
    xkb_keysym_get_name(symbol, text.data(), text.size());
    const QString name = QString::fromLatin1(text.data()).replace('_', ' ');
    return name.startsWith("KP ") ? tr("Keypad %1").arg(translated_name(name.mid(3))) : translated_name(name);
}

QString KeyNames::name(Control control) {
    return QCoreApplication::translate("Inputs", control_names()[static_cast<std::size_t>(control)].text);
}

QString KeyNames::list(const Bindings& bindings, std::size_t player, Control control, bool pad) const {
    QStringList names;
    for (const HostInput input : inputs_of(bindings, player, control)) {
        if (is_pad(input) == pad) {
            names.append(name(input));
        }
    }
    return names.join(tr(", "));
}

QString KeyNames::name(const Bindings& bindings, std::size_t player, Control control) const {
    for (const Binding& binding : bindings) {
        if (binding.player == player && binding.control == control && !is_pad(binding.input)) {
            return name(binding.input);
        }
    }
    return QStringLiteral("–");
}

QString KeyNames::summary(const Bindings& bindings, std::size_t player) const {
    using enum Control;
    const auto key = [&](Control control) { return name(bindings, player, control); };
    return tr("%1 %2 %3 %4    A: %5    B: %6    Start: %7    Select: %8")
        .arg(key(Up), key(Left), key(Down), key(Right), key(A), key(B), key(Start), key(Select));
}

}  // namespace dotwire
