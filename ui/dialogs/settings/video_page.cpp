#include <QColorDialog>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

#include "devices/shade_layer.h"
#include "ui/dialogs/settings/form.h"
#include "ui/dialogs/settings/look_preview.h"
#include "ui/dialogs/settings/pages.h"

namespace dotwire {
namespace {

// In the order of the setting's names.
QStringList palette_names() {
    QStringList names{Pages::tr("Grey"),    Pages::tr("Classic green"), Pages::tr("Pocket"),
                      Pages::tr("Backlit"), Pages::tr("Your own"),      Pages::tr("Olive"),
                      Pages::tr("Sepia"),   Pages::tr("Amber"),         Pages::tr("Ice"),
                      Pages::tr("Meadow"),  Pages::tr("Dusk")};
    const QStringList colors{Pages::tr("Brown"),  Pages::tr("Red"),        Pages::tr("Dark brown"),
                             Pages::tr("Blue"),   Pages::tr("Dark blue"),  Pages::tr("Grey"),
                             Pages::tr("Pastel"), Pages::tr("Orange"),     Pages::tr("Yellow"),
                             Pages::tr("Green"),  Pages::tr("Dark green"), Pages::tr("Inverted")};
    auto color = colors.begin();
    for (const char* direction : {"↑", "←", "↓", "→"}) {
        for (const char* button : {"", " + A", " + B"}) {
            names.append(QString("%1 (Game Boy Color, %2%3)").arg(*color++, direction, button));
        }
    }
    return names;
}

void choose_shade(QWidget* parent, Settings& settings, int layer, std::size_t shade) {
    auto* dialog = new QColorDialog(chosen_look(settings).shades_of(layer)[shade], parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QColorDialog::colorSelected, parent, [=, &settings](const QColor& color) {
        choose_own_shade(settings, layer, shade, color.rgb());
    });
    dialog->open();
}

void add_shades(Form* form, Settings& settings) {
    constexpr QSize swatch_size(18, 16);
    const std::array<QString, shade_layers> names{Pages::tr("Background"), Pages::tr("Objects %1").arg(1),
                                                  Pages::tr("Objects %1").arg(2)};
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    for (int layer = 0; layer < shade_layers; ++layer) {
        auto* grid = new QGridLayout;
        grid->setSpacing(1);
        grid->addWidget(new QLabel(names[layer]), 1, 0, 1, grey_shades.size());
        for (std::size_t shade = 0; shade < grey_shades.size(); ++shade) {
            auto* button = new QToolButton;
            button->setAccessibleName(names[layer] + ", " + Pages::tr("Shade %1").arg(shade + 1));
            button->setToolTip(Pages::tr("Click a shade to make a palette of your own."));
            button->setIconSize(swatch_size);
            QObject::connect(button, &QToolButton::clicked, form,
                             [=, &settings] { choose_shade(form, settings, layer, shade); });
            form->follow([=, &settings] {
                QPixmap swatch(button->iconSize());
                swatch.fill(chosen_look(settings).shades_of(layer)[shade]);
                button->setIcon(swatch);
            });
            grid->addWidget(button, 0, static_cast<int>(shade));
        }
        row->addLayout(grid);
    }
    row->addStretch();
    form->rows().addRow(QString(), row);
}

// The file's row shows only with the look that uses it.
void add_shader(Form* form, Settings& settings, const Presenter& presenter) {
    const int row = form->rows().rowCount();
    form->add_file(Pages::tr("Shader &file"), setting::shader_file, [](const QString&) { return QString(); });
    auto* trouble = new QLabel;
    trouble->setObjectName("shader-trouble");
    trouble->setTextFormat(Qt::PlainText);
    trouble->setWordWrap(true);
    form->rows().addRow(QString(), trouble);
    const auto show = [=, &settings, &presenter] {
        trouble->setText(presenter.trouble().section('\n', 0, 0));
        form->rows().setRowVisible(row, static_cast<Filter>(settings.get(setting::filter)) == Filter::Shader);
        form->rows().setRowVisible(row + 1, !trouble->text().isEmpty());
    };
    QObject::connect(&presenter, &Presenter::changed, trouble, show);
    form->follow(show);
}

}  // namespace

QWidget* make_video_page(Settings& settings) {
    auto* form = new Form(settings);
    auto* preview = new LookPreview;
    form->rows().addRow(preview);
    form->follow([preview, &settings] { preview->set_look(chosen_look(settings)); });

    form->add_choice(
        Pages::tr("&Look"),
        {Pages::tr("Sharp"), Pages::tr("Smooth"), Pages::tr("LCD grid"), Pages::tr("Game Boy dot matrix"),
         Pages::tr("Game Boy Color subpixels"), Pages::tr("Smooth edges"), Pages::tr("Your own shader")},
        setting::filter);
    add_shader(form, settings, preview->presenter());
    form->add_flag({}, Pages::tr("&Blend frames, for games that flicker to look transparent"),
                   setting::frame_blending);
    form->add_choice(Pages::tr("Game Boy &palette"), palette_names(), setting::palette);
    add_shades(form, settings);
    form->add_flag(Pages::tr("Game Boy Color"), Pages::tr("&Correct the colours to those of the real screen"),
                   setting::color_correction);
    form->add_number(Pages::tr("S&trength"), Pages::tr("%1%"), setting::correction_strength);
    form->follow([slider = form->findChild<QSlider*>(setting::correction_strength.key), &settings] {
        slider->setEnabled(settings.get(setting::color_correction));
    });
    form->add_choice(Pages::tr("&Scaling"),
                     {Pages::tr("Whole multiples"), Pages::tr("Fit the window"),
                      Pages::tr("Whole multiples, unless borders would be wide")},
                     setting::scaling);
    form->add_choice(
        Pages::tr("&Drawing"),
        {Pages::tr("With the graphics card, if there is one"), Pages::tr("Without the graphics card"),
         Pages::tr("With OpenGL, even where it is slow")},
        setting::drawing);
    return form;
}

}  // namespace dotwire
