#include <QComboBox>
#include <QCoreApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/common/plain_text.h"
#include "ui/dialogs/settings/console_picture.h"
#include "ui/dialogs/settings/form.h"
#include "ui/dialogs/settings/pages.h"
#include "ui/input/gamepads.h"
#include "ui/input/key_names.h"
#include "ui/input/modifier_guard.h"
#include "ui/input/pad_shortcuts.h"
#include "ui/input/rebinder.h"
#include "ui/settings/key_presets.h"

namespace dotwire {
namespace {

constexpr int least_column_width = 120;

using enum Control;
constexpr std::array<Control, control_count> listed_controls{
    Up,     Down,   Left,        Right,  A,      B,        Start,    Select,
    TurboA, TurboB, FastForward, Rewind, TiltUp, TiltDown, TiltLeft, TiltRight};

QTreeWidget* make_table(const QStringList& headings, std::size_t rows) {
    auto* table = new QTreeWidget;
    table->setAccessibleName(headings.front());
    table->setHeaderLabels(headings);
    table->setRootIsDecorated(false);
    table->setAlternatingRowColors(true);
    table->setAllColumnsShowFocus(true);
    table->header()->setSectionsMovable(false);
    for (std::size_t row = 0; row < rows; ++row) {
        table->addTopLevelItem(new QTreeWidgetItem);
    }
    table->setCurrentItem(table->topLevelItem(0));
    return table;
}

void add_lost_shortcuts(QBoxLayout* column, const Settings& settings) {
    constexpr int least_width = 640;
    auto* label = new QLabel;
    label->setObjectName("lost-shortcuts");
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    column->addWidget(label);
    const auto show = [label, &settings] {
        const QString text = describe_lost_shortcuts(settings);
        label->setText(text);
        label->setHidden(text.isEmpty());
        // A window doesn't grow for wrapped text by itself, and its other parts would overlap.
        const QRect lines = label->fontMetrics().boundingRect({0, 0, least_width, 0}, Qt::TextWordWrap, text);
        label->setMinimumSize(least_width, lines.height());
    };
    QObject::connect(&settings, &Settings::changed, label, show);
    show();
}

// Takes back a change to all the keys at once, until another key is changed.
class UndoButton : public QPushButton {
    Q_DECLARE_TR_FUNCTIONS(UndoButton)

public:
    UndoButton(QBoxLayout* row, Rebinder& rebinder) : QPushButton(tr("&Undo")), rebinder_(rebinder) {
        setObjectName("undo");
        setEnabled(false);
        row->addWidget(this);
        connect(&rebinder, &Rebinder::changed, this,
                [this] { setEnabled(isEnabled() && !rebinder_.target()); });
        connect(this, &QPushButton::clicked, this, [this] {
            rebinder_.cancel();
            undo_();
        });
    }

    // To be called before the change. Of several in a row, the undo of the first stays.
    void offer(std::function<void()> undo) {
        if (!isEnabled()) {
            undo_ = std::move(undo);
        }
        rebinder_.cancel();
        setEnabled(true);
    }

private:
    Rebinder& rebinder_;
    std::function<void()> undo_;
};

class ControlsPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ControlsPage)

public:
    ControlsPage(Settings& settings, Rebinder& rebinder, Gamepads& pads)
        : settings_(settings), rebinder_(rebinder), pads_(pads) {
        auto* column = new QVBoxLayout(this);
        column->addLayout(make_head());
        auto* middle = new QHBoxLayout;
        column->addLayout(middle, 1);
        middle->addWidget(picture_, 0, Qt::AlignTop);
        middle->addWidget(table_, 1);
        column->addLayout(make_buttons());
        add_lost_shortcuts(column, settings);
        auto* pad_options = new Form(settings);
        pad_options->rows().setContentsMargins(0, 6, 0, 0);
        pad_options->add_number(tr("Stick &dead zone"), tr("%1%"), setting::dead_zone);
        pad_options->add_flag({}, tr("Ru&mble with cartridges that have a motor"), setting::rumble);
        column->addWidget(pad_options);
        table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        table_->header()->setMinimumSectionSize(least_column_width);

        connect(picture_, &ConsolePicture::clicked, this, [this](Control control) {
            rebinder_.listen({control, player()});
        });
        connect(table_, &QTreeWidget::itemActivated, this, [this] { rebinder_.listen(selected()); });
        connect(table_, &QTreeWidget::currentItemChanged, this, &ControlsPage::show_bindings);
        connect(players_, &QComboBox::currentIndexChanged, &rebinder, &Rebinder::cancel);
        connect(&rebinder, &Rebinder::changed, this, &ControlsPage::follow_rebinder);
        connect(&settings, &Settings::changed, this, &ControlsPage::show_bindings);
        connect(&pads, &Gamepads::plugged, this, &ControlsPage::show_bindings);
        show_bindings();
        table_->header()->setStretchLastSection(false);
        table_->header()->resizeSections(QHeaderView::ResizeToContents);
        table_->setMinimumWidth(table_->header()->length() + least_column_width / 4);
        table_->header()->setStretchLastSection(true);
    }

private:
    QLayout* make_head() {
        players_->setAccessibleName(tr("Player"));
        for (std::size_t each = 0; each < player_count; ++each) {
            players_->addItem(tr("Player %1").arg(each + 1));
        }
        players_->setFixedWidth(picture_->width());
        pad_name_->setTextFormat(Qt::PlainText);
        auto* row = new QHBoxLayout;
        row->addWidget(players_);
        row->addWidget(pad_name_, 1);
        swap_pads_ = add_button(row, tr("S&wap pads"), [this] {
            pads_.swap_players(player(), neighbour());
            show_bindings();
        });
        return row;
    }

    QLayout* make_buttons() {
        auto* row = new QHBoxLayout;
        add_button(row, tr("&Set all"), [this] { rebinder_.listen_for_all(player()); });
        add_button(row, tr("&Restore defaults"), [this] {
            replace_all(default_bindings());
        })->setToolTip(tr("For all players"));
        auto* presets = new QMenu(this);
        for (const auto& [text, preset] : {std::pair(tr("&One player"), KeyPreset::OnePlayer),
                                           {tr("&Two players at one keyboard"), KeyPreset::TwoPlayers}}) {
            presets->addAction(text, this,
                               [this, keys = preset] { replace_all(with_keys(settings_.bindings(), keys)); });
        }
        add_button(row, tr("&Presets"), [] {})->setMenu(presets);
        undo_ = new UndoButton(row, rebinder_);
        row->addStretch();
        add_button(row, tr("&Change"), [this] { rebinder_.listen(selected()); });
        add_button(row, tr("&Add another"), [this] { rebinder_.listen(selected(), Rebinder::Mode::Add); });
        add_button(row, tr("C&lear"), [this] { rebinder_.clear(selected()); });
        return row;
    }

    void replace_all(const Bindings& bindings) {
        undo_->offer([this, before = settings_.bindings()] { settings_.set_bindings(before); });
        settings_.set_bindings(bindings);
    }

    std::size_t player() const { return players_->currentIndex(); }
    // With whom pads are swapped.
    std::size_t neighbour() const { return player() == 0 ? 1 : player() - 1; }
    BindTarget selected() const {
        return {listed_controls.at(std::max(0, table_->currentIndex().row())), player()};
    }

    void follow_rebinder() {
        if (const std::optional<BindTarget> target = rebinder_.target();
            target && target->action == nullptr) {
            const auto row = std::ranges::find(listed_controls, target->control) - listed_controls.begin();
            table_->setCurrentItem(table_->topLevelItem(static_cast<int>(row)));
        }
        show_bindings();
    }

    void show_bindings() {
        const KeyNames names;
        for (int row = 0; const Control control : listed_controls) {
            QTreeWidgetItem& item = *table_->topLevelItem(row++);
            item.setText(0, KeyNames::name(control));
            item.setText(1, names.list(settings_.bindings(), player(), control, false));
            item.setText(2, names.list(settings_.bindings(), player(), control, true));
        }
        const QTreeWidgetItem& item = *table_->topLevelItem(std::max(0, table_->currentIndex().row()));
        const QString idle = tr("Click a button to change its key");
        picture_->show_control(selected().control, item.text(0),
                               rebinder_.listening() ? tr("Press a key…") : item.text(1) + "\n\n" + idle);

        const QString pad = pads_.name(player());
        pad_name_->setText(pad.isEmpty() ? tr("No gamepad. Plug one in at any time.")
                                         : tr("Gamepad: %1").arg(printable(pad)));
        swap_pads_->setEnabled(!pad.isEmpty() || !pads_.name(neighbour()).isEmpty());
        swap_pads_->setToolTip(tr("With player %1").arg(neighbour() + 1));
    }

    Settings& settings_;
    Rebinder& rebinder_;
    Gamepads& pads_;
    QComboBox* players_ = new QComboBox;
    QLabel* pad_name_ = new QLabel;
    QPushButton* swap_pads_ = nullptr;
    UndoButton* undo_ = nullptr;
    ConsolePicture* picture_ = new ConsolePicture;
    QTreeWidget* table_ = make_table({tr("Control"), tr("Keys"), tr("Gamepad")}, control_count);
};

class ShortcutsPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ShortcutsPage)

public:
    ShortcutsPage(Settings& settings, Rebinder& rebinder) : settings_(settings) {
        for (const ActionEntry& entry : action_list()) {
            if (entry.kind != ActionKind::Menu) {
                entries_.push_back(&entry);
            }
        }
        table_ = make_table({tr("Command"), tr("Shortcut"), tr("Gamepad")}, entries_.size());
        auto* column = new QVBoxLayout(this);
        search_->setObjectName("search");
        search_->setAccessibleName(tr("Search"));
        search_->setPlaceholderText(tr("Search for a command or a key"));
        search_->setClearButtonEnabled(true);
        column->addWidget(search_);
        column->addWidget(table_);
        auto* row = new QHBoxLayout;
        column->addLayout(row);
        add_lost_shortcuts(column, settings);
        const auto change = [this, &rebinder] { rebinder.listen(selected()); };
        add_button(row, tr("&Restore defaults"), [this] { restore_defaults(); });
        undo_ = new UndoButton(row, rebinder);
        row->addStretch();
        row_buttons_ = {add_button(row, tr("&Change"), change),
                        add_button(row, tr("C&lear"), [this, &rebinder] { rebinder.clear(selected()); })};
        connect(search_, &QLineEdit::textChanged, this, &ShortcutsPage::show_matches);
        connect(table_, &QTreeWidget::itemActivated, this, change);
        connect(&settings, &Settings::changed, this, &ShortcutsPage::show_shortcuts);
        show_shortcuts();
        table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    }

private:
    BindTarget selected() const { return {.action = entries_.at(std::max(0, table_->currentIndex().row()))}; }

    void show_shortcuts() {
        for (int row = 0; const ActionEntry* entry : entries_) {
            QTreeWidgetItem& item = *table_->topLevelItem(row++);
            item.setText(0, full_name(*entry));
            item.setText(1, settings_.shortcut(*entry).toString(QKeySequence::NativeText));
            QStringList chords;
            std::ranges::transform(pad_chords(settings_, *entry), std::back_inserter(chords), chord_name);
            item.setText(2, chords.join(KeyNames::tr(", ")));
        }
    }

    void show_matches() {
        const QStringList words = search_->text().split(' ', Qt::SkipEmptyParts);
        QTreeWidgetItem* first = nullptr;
        for (int row = 0; row < table_->topLevelItemCount(); ++row) {
            QTreeWidgetItem* item = table_->topLevelItem(row);
            const QString text = item->text(0) + ' ' + item->text(1) + ' ' + item->text(2);
            item->setHidden(!std::ranges::all_of(
                words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); }));
            first = first == nullptr && !item->isHidden() ? item : first;
        }
        table_->setCurrentItem(first);
        for (QPushButton* button : row_buttons_) {
            button->setEnabled(first != nullptr);
        }
    }

    void restore_defaults() {
        std::vector<std::tuple<const ActionEntry*, QKeySequence, std::vector<PadChord>>> before;
        before.reserve(entries_.size());
        for (const ActionEntry* entry : entries_) {
            before.emplace_back(entry, settings_.shortcut(*entry), pad_chords(settings_, *entry));
        }
        undo_->offer([this, before] {
            for (const auto& [entry, keys, chords] : before) {
                if (settings_.shortcut(*entry) != keys) {
                    settings_.set_shortcut(*entry, keys);
                }
                set_pad_chords(settings_, *entry, chords);
            }
        });
        settings_.restore_shortcuts();
        restore_pad_chords(settings_);
    }

    Settings& settings_;
    QLineEdit* search_ = new QLineEdit;
    UndoButton* undo_;
    std::array<QPushButton*, 2> row_buttons_{};
    std::vector<const ActionEntry*> entries_;
    QTreeWidget* table_;
};

}  // namespace

QWidget* make_controls_page(Settings& settings, Rebinder& rebinder, Gamepads& pads) {
    return new ControlsPage(settings, rebinder, pads);
}

QWidget* make_shortcuts_page(Settings& settings, Rebinder& rebinder) {
    return new ShortcutsPage(settings, rebinder);
}

}  // namespace dotwire
