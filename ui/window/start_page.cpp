#include "ui/window/start_page.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/input/key_names.h"
#include "ui/library/library.h"
#include "ui/library/library_menus.h"
#include "ui/library/library_page.h"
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
        QToolTip { color: %2; background: #262b45; border: 1px solid %3; }
        #note { color: %2; }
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

StartPage::StartPage(const Settings& settings, Library& library)
    : settings_(settings),
      library_(library),
      folder_button_(new QPushButton),
      folder_note_(make_label({}, "note")),
      recent_heading_(make_label(tr("Recent games"), "heading")),
      recent_list_(new QVBoxLayout),
      keys_(make_label({}, "keys")),
      welcome_(make_welcome()),
      library_page_(new LibraryPage(library, settings)) {
    setObjectName("start-page");
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet(style_sheet());
    auto* pages = new QVBoxLayout(this);
    pages->setContentsMargins({});
    pages->addWidget(welcome_);
    pages->addWidget(library_page_);

    connect(library_page_, &LibraryPage::game_chosen, this, &StartPage::file_chosen);
    connect(library_page_, &LibraryPage::open_wanted, this, [this] { emit triggered(Action::Open); });
    connect(&library.records(), &Records::changed, this, &StartPage::choose_page);
    connect(&library.scanner(), &Scanner::progressed, this, &StartPage::choose_page);
    // Queued, since the button that caused the change may be among those that are replaced.
    connect(&settings, &Settings::changed, this, &StartPage::show_settings, Qt::QueuedConnection);
    show_settings();
    choose_page();
}

QWidget* StartPage::make_welcome() {
    auto* welcome = new QWidget;
    QPushButton* open = make_button(tr("Open a cartridge…"), Action::Open);
    open->setObjectName("open");
    welcome->setFocusProxy(open);
    folder_button_->setObjectName("folders");
    folder_button_->setCursor(Qt::PointingHandCursor);
    connect(folder_button_, &QPushButton::clicked, this, &StartPage::add_folder);
    folder_note_->setWordWrap(true);
    folder_note_->setAlignment(Qt::AlignHCenter);
    folder_note_->setFixedWidth(column_width);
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
    column->addWidget(folder_button_);
    column->addWidget(make_label(tr("or drop a cartridge or a folder on this window")), 0, Qt::AlignHCenter);
    column->addWidget(folder_note_, 0, Qt::AlignHCenter);
    column->addSpacing(8);
    column->addLayout(recent_list_);
    recent_list_->setSpacing(0);
    recent_list_->addWidget(recent_heading_);

    auto* centred = new QHBoxLayout;
    centred->addStretch();
    centred->addLayout(column);
    centred->addStretch();
    auto* page = new QVBoxLayout(welcome);
    page->setContentsMargins(20, 20, 20, 16);
    page->addStretch();
    page->addLayout(centred);
    page->addStretch();
    page->addWidget(keys_, 0, Qt::AlignHCenter);
    return welcome;
}

void StartPage::open_folder(const QString& folder) {
    library_page_->open_folder(folder);
}

// Folders that hold no game can be removed from here too.
void StartPage::add_folder() {
    if (library_.records().folders().isEmpty()) {
        library_page_->menus().choose_folder();
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    library_page_->menus().add_folder_commands(*menu);
    menu->popup(folder_button_->mapToGlobal(folder_button_->rect().bottomLeft()));
}

void StartPage::choose_page() {
    const QStringList folders = library_.records().folders();
    const Scanner& scanner = library_.scanner();
    const bool searched = viewing_ && !scanner.progress().running;
    const bool empty = folders.isEmpty() || (searched && scanner.games()->empty());

    QString note = library_.records().trouble();
    if (note.isEmpty() && !folders.isEmpty()) {
        const QString name = printable(folders.front().section('/', -1));
        note = scanner.progress().unreadable_folders.contains(folders.front())
                   ? tr("%1 cannot be read.").arg(name)
                   : tr("No games were found in %1.").arg(name);
    }
    folder_note_->setText(note);
    folder_note_->setVisible(!note.isEmpty());
    folder_button_->setText(folders.isEmpty() ? tr("Add a folder of games…") : tr("Folders of games…"));

    QWidget* page = empty ? welcome_ : library_page_;
    if (focusProxy() != page) {
        (empty ? library_page_ : welcome_)->hide();
        page->show();
        setFocusProxy(page);
        if (isVisible()) {
            setFocus();
        }
    }
}

// The system's own events are for a window that is minimised or restored.
void StartPage::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && !std::exchange(viewing_, true)) {
        library_.add_viewer();
    }
}

void StartPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && std::exchange(viewing_, false)) {
        library_.remove_viewer();
    }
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
