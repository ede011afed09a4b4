#include "ui/window/start_page.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/input/key_names.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

constexpr int column_width = 400;
constexpr int icon_size = 72;
constexpr int most_recent_shown = 5;

QString style_sheet() {
    return QStringLiteral(R"(
        #start-page { background: %1; }
        QLabel { color: %3; }
        #name { color: %2; font-size: 30pt; font-weight: bold; }
        #heading { font-weight: bold; padding: 0 0 2px 10px; }
        #keys { font-size: 9pt; }
        QPushButton { color: %2; background: #262b45; border: 2px solid transparent; border-radius: 8px;
                      padding: 10px 14px; outline: none; }
        QPushButton:hover { background: #343b5e; }
        QPushButton:focus { border-color: %2; }
        #open { color: %1; background: %4; font-weight: bold; font-size: 12pt; }
        #open:hover { background: #78daff; }
        #recent { background: transparent; text-align: left; padding: 4px 10px; }
        #recent:hover { background: #262b45; }
    )")
        .arg(theme::background.name(), theme::text.name(), theme::faint_text.name(),
             theme::players[0].name());
}

QLabel* make_label(const QString& text, const char* name = "") {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setObjectName(name);
    return label;
}

QLayout* make_title() {
    auto* icon = new QLabel;
    icon->setPixmap(QIcon(theme::icon_path).pixmap(icon_size));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(make_label(StartPage::tr("Dotwire"), "name"));
    words->addWidget(make_label(StartPage::tr("Game Boy and Game Boy Color")));

    auto* title = new QHBoxLayout;
    title->setSpacing(18);
    title->addStretch();
    title->addWidget(icon);
    title->addLayout(words);
    title->addStretch();
    return title;
}

}  // namespace

StartPage::StartPage(const Settings& settings)
    : settings_(settings),
      recent_heading_(make_label(tr("Recent games"), "heading")),
      recent_list_(new QVBoxLayout),
      keys_(make_label({}, "keys")) {
    setObjectName("start-page");
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet(style_sheet());

    QPushButton* open = make_button(tr("Open a cartridge…"), Action::Open);
    open->setObjectName("open");
    setFocusProxy(open);
    auto* demos = new QHBoxLayout;
    demos->addWidget(make_button(tr("Play the demo"), Action::PlayDemo));
    demos->addWidget(make_button(tr("Demo for two players"), Action::LinkDemo));

    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addStrut(column_width);
    column->addLayout(make_title());
    column->addSpacing(22);
    column->addWidget(open);
    column->addLayout(demos);
    column->addWidget(make_label(tr("or drop a cartridge file on this window")), 0, Qt::AlignHCenter);
    column->addSpacing(8);
    column->addLayout(recent_list_);
    recent_list_->setSpacing(0);
    recent_list_->addWidget(recent_heading_);

    auto* centred = new QHBoxLayout;
    centred->addStretch();
    centred->addLayout(column);
    centred->addStretch();
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 20, 20, 16);
    page->addStretch();
    page->addLayout(centred);
    page->addStretch();
    page->addWidget(keys_, 0, Qt::AlignHCenter);

    show_settings();
    // Queued, since the button that caused the change may be among those that are replaced.
    connect(&settings, &Settings::changed, this, &StartPage::show_settings, Qt::QueuedConnection);
}

QPushButton* StartPage::make_button(const QString& text, Action action) {
    auto* button = new QPushButton(text);
    button->setCursor(Qt::PointingHandCursor);
    connect(button, &QPushButton::clicked, this, [this, action] { emit triggered(action); });
    return button;
}

void StartPage::show_settings() {
    for (QPushButton* old : findChildren<QPushButton*>("recent")) {
        old->hide();
        old->deleteLater();
    }
    const QStringList files = settings_.recent_files().mid(0, most_recent_shown);
    recent_heading_->setVisible(!files.isEmpty());
    for (const QString& path : files) {
        constexpr int padding = 30;
        const QString name = QFileInfo(path).fileName();
        auto* button = new QPushButton(
            literal_label(fontMetrics().elidedText(name, Qt::ElideMiddle, column_width - padding)));
        button->setObjectName("recent");
        button->setToolTip(literal_tool_tip(path));
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QPushButton::clicked, this, [this, path] { emit file_chosen(path); });
        recent_list_->addWidget(button);
    }

    keys_->setText(KeyNames().summary(settings_.bindings(), 0));
}

// Outside a dialog, Qt's buttons answer only to Space.
void StartPage::keyPressEvent(QKeyEvent* event) {
    auto* button = qobject_cast<QPushButton*>(focusWidget());
    if (button != nullptr && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        button->click();
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace dotwire
