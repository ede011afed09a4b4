#include "ui/dialogs/settings/form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

#include "ui/common/plain_text.h"
#include "ui/dialogs/dialogs.h"

namespace dotwire {
namespace {

void add_labelled(QFormLayout& rows, const QString& text, QLayout* fields, QWidget* buddy) {
    auto* label = new QLabel(text);
    label->setBuddy(buddy);
    fields->setSpacing(8);
    rows.addRow(label, fields);
}

void choose_path(QWidget* parent, const QString& title, QFileDialog::FileMode mode,
                 const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen, Qt::QueuedConnection);
    dialog->open();
}

}  // namespace

QPushButton* add_button(QBoxLayout* layout, const QString& text, const std::function<void()>& clicked) {
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, button, clicked);
    layout->addWidget(button);
    return button;
}

Form::Form(Settings& settings) : settings_(settings), rows_(new QFormLayout(this)) {
    rows_->setContentsMargins(20, 20, 20, 12);
    rows_->setHorizontalSpacing(16);
    rows_->setVerticalSpacing(10);
}

void Form::follow(const std::function<void()>& show) {
    connect(&settings_, &Settings::changed, this, show);
    show();
}

void Form::add_flag(const QString& label, const QString& text, const FlagSetting& setting) {
    auto* box = new QCheckBox(text);
    box->setObjectName(setting.key);
    connect(box, &QCheckBox::clicked, this, [this, setting](bool on) { settings_.set(setting, on); });
    follow([this, box, setting] { box->setChecked(settings_.get(setting)); });
    rows_->addRow(label, box);
}

void Form::add_number(const QString& label, const QString& format, const NumberSetting& setting) {
    constexpr int step = 5;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(setting.key);
    slider->setRange(setting.least, setting.most);
    slider->setSingleStep(step);
    // Each change goes to the disk, and a new latency reopens the sound device.
    slider->setTracking(false);
    auto* number = new QLabel;
    number->setMinimumWidth(fontMetrics().horizontalAdvance(format.arg(setting.most)));
    const auto show_number = [number, format](int value) { number->setText(format.arg(value)); };
    follow([=, this] {
        slider->setValue(settings_.get(setting));
        show_number(slider->value());
    });
    connect(slider, &QSlider::sliderMoved, this, show_number);
    connect(slider, &QSlider::valueChanged, this,
            [this, setting](int value) { settings_.set(setting, value); });

    auto* row = new QHBoxLayout;
    row->addWidget(slider, 1);
    row->addWidget(number);
    add_labelled(*rows_, label, row, slider);
}

void Form::add_typed_number(const QString& label, const NumberSetting& setting) {
    auto* box = new QSpinBox;
    box->setObjectName(setting.key);
    box->setRange(setting.least, setting.most);
    box->setKeyboardTracking(false);
    box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    follow([this, box, &setting] { box->setValue(settings_.get(setting)); });
    connect(box, &QSpinBox::valueChanged, this,
            [this, &setting](int value) { settings_.set(setting, value); });
    rows_->addRow(label, box);
}

void Form::add_choice(const QString& label, const QStringList& texts, const ChoiceSetting& setting) {
    auto* box = new QComboBox;
    box->setObjectName(setting.key);
    box->addItems(texts);
    connect(box, &QComboBox::activated, this, [this, setting](int index) { settings_.set(setting, index); });
    follow([this, box, setting] { box->setCurrentIndex(settings_.get(setting)); });
    rows_->addRow(label, box);
}

QPushButton* Form::add_path(const QString& label, const QString& usual, const TextSetting& setting) {
    auto* path = new QLineEdit;
    path->setReadOnly(true);
    path->setFocusPolicy(Qt::ClickFocus);
    path->setPlaceholderText(usual);
    auto* row = new QHBoxLayout;
    row->addWidget(path, 1);
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setObjectName(setting.key);
    row->addWidget(choose);
    QPushButton* clear = add_button(row, tr("Clear"), [this, setting] { settings_.set(setting, {}); });
    // A screen reader would otherwise find a page of buttons with two names between them.
    path->setAccessibleName(without_mnemonic(label));
    choose->setAccessibleName(tr("Choose: %1").arg(path->accessibleName()));
    clear->setAccessibleName(tr("Clear: %1").arg(path->accessibleName()));
    follow([=, this] {
        path->setText(printable(settings_.get(setting)));
        clear->setEnabled(!path->text().isEmpty());
    });
    add_labelled(*rows_, label, row, choose);
    return choose;
}

void Form::add_folder(const QString& label, const QString& usual, const TextSetting& setting) {
    connect(add_path(label, usual, setting), &QPushButton::clicked, this, [this, setting] {
        choose_path(this, tr("Choose a folder"), QFileDialog::Directory,
                    [this, setting](const QString& path) { settings_.set(setting, path); });
    });
}

void Form::add_file(const QString& label, const TextSetting& setting,
                    const std::function<QString(const QString&)>& objection) {
    const auto chosen = [=, this](const QString& path) {
        if (const QString problem = objection(path); problem.isEmpty()) {
            settings_.set(setting, path);
        } else {
            show_problem(this, problem);
        }
    };
    connect(add_path(label, tr("None"), setting), &QPushButton::clicked, this,
            [this, chosen] { choose_path(this, tr("Choose a file"), QFileDialog::ExistingFile, chosen); });
}

void Form::add_remark(const QString& text) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setForegroundRole(QPalette::PlaceholderText);
    rows_->addRow(QString(), label);
}

}  // namespace dotwire
