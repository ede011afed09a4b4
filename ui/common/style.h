#pragma once

#include <QIcon>
#include <QProxyStyle>

namespace dotwire {

// The desktop's style, with what Qt 6.4 leaves wanting put right.
class Style : public QProxyStyle {
public:
    using QProxyStyle::polish;

    // Placeholders and remarks would stay black in a dark theme.
    void polish(QPalette& palette) override {
        QProxyStyle::polish(palette);
        QColor faint = palette.color(QPalette::Active, QPalette::Text);
        faint.setAlpha(150);
        palette.setColor(QPalette::PlaceholderText, faint);
    }

    // Where the desktop has no icons for buttons they get none, rather than Qt's dated ones.
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        const bool lacking =
            hint == SH_DialogButtonBox_ButtonsHaveIcons && !QIcon::hasThemeIcon("dialog-cancel");
        return lacking ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

}  // namespace dotwire
