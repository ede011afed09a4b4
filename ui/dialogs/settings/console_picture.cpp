#include "ui/dialogs/settings/console_picture.h"

#include <QAbstractButton>
#include <QPainter>

#include "ui/common/theme.h"
#include "ui/input/key_names.h"

namespace dotwire {
namespace {

constexpr QSize console_size(250, 370);
constexpr QColor shell(0xC9, 0xCB, 0xD6);
constexpr QColor dark_plastic(0x2C, 0x2F, 0x42);
constexpr QColor red_plastic(0xA8, 0x2C, 0x66);
constexpr QColor lcd(0xB5, 0xC9, 0x6A);
constexpr QColor lcd_ink(0x1E, 0x3A, 0x1A);

struct Shape {
    Control control;
    QRect place;
    int corner_radius;
    QColor color;
    const char* sign;
};

// In the order in which Tab visits them.
constexpr Shape shapes[] = {
    {Control::Up, {49, 200, 32, 34}, 5, dark_plastic, "▲"},
    {Control::Down, {49, 262, 32, 34}, 5, dark_plastic, "▼"},
    {Control::Left, {17, 232, 34, 32}, 5, dark_plastic, "◀"},
    {Control::Right, {79, 232, 34, 32}, 5, dark_plastic, "▶"},
    {Control::A, {188, 210, 46, 46}, 22, red_plastic, nullptr},
    {Control::B, {138, 234, 46, 46}, 22, red_plastic, nullptr},
    {Control::Start, {128, 318, 66, 26}, 12, theme::wire, nullptr},
    {Control::Select, {56, 318, 66, 26}, 12, theme::wire, nullptr},
};
constexpr QRect rocker_centre(50, 233, 30, 30);

class ConsoleButton : public QAbstractButton {
public:
    ConsoleButton(const Shape& shape, QWidget* parent) : QAbstractButton(parent), shape_(shape) {
        setObjectName(QString("button-") + control_names()[static_cast<std::size_t>(shape.control)].id);
        setText(KeyNames::name(shape.control));
        setGeometry(shape.place);
        setCheckable(true);
        setFocusPolicy(Qt::StrongFocus);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
    }

protected:
    // Only the picture says which button is lit.
    void nextCheckState() override {}

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor color =
            isChecked() ? palette().color(QPalette::Active, QPalette::Highlight) : shape_.color;
        painter.setBrush(underMouse() ? color.lighter(130) : color);
        painter.setPen(hasFocus() ? QPen(Qt::white, 2) : QPen(Qt::NoPen));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), shape_.corner_radius, shape_.corner_radius);
        QFont bold = font();
        bold.setBold(true);
        bold.setPixelSize(13);
        painter.setFont(bold);
        painter.setPen(Qt::white);
        painter.drawText(rect(), Qt::AlignCenter, shape_.sign != nullptr ? shape_.sign : text());
    }

private:
    const Shape& shape_;
};

}  // namespace

ConsolePicture::ConsolePicture() {
    setFixedSize(console_size);
    for (const Shape& shape : shapes) {
        auto* button = new ConsoleButton(shape, this);
        connect(button, &QAbstractButton::clicked, this, [this, &shape] { emit clicked(shape.control); });
        buttons_.at(static_cast<std::size_t>(shape.control)) = button;
    }
}

void ConsolePicture::show_control(Control control, const QString& title, const QString& text) {
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        buttons_[index]->setChecked(index == static_cast<std::size_t>(control));
    }
    title_ = title;
    text_ = text;
    update();
}

void ConsolePicture::paintEvent(QPaintEvent* /*event*/) {
    constexpr QRect bezel(18, 18, 214, 164);
    constexpr QRect display(42, 32, 166, 136);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(shell.darker(130));
    painter.setBrush(shell);
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 18, 18);
    painter.setPen(Qt::NoPen);
    painter.setBrush(dark_plastic);
    painter.drawRoundedRect(bezel, 10, 10);
    painter.drawRect(rocker_centre);
    painter.fillRect(display, lcd);

    painter.setPen(lcd_ink);
    painter.drawText(display.adjusted(6, 48, -6, -4), Qt::AlignHCenter | Qt::TextWordWrap, text_);
    QFont large = font();
    large.setBold(true);
    large.setPixelSize(19);
    while (QFontMetrics(large).horizontalAdvance(title_) > display.width() - 8 && large.pixelSize() > 9) {
        large.setPixelSize(large.pixelSize() - 1);
    }
    painter.setFont(large);
    painter.drawText(display.adjusted(0, 14, 0, 0), Qt::AlignHCenter, title_);
}

}  // namespace dotwire
