#include <QComboBox>
#include <QCoreApplication>
#include <QTimer>

#include "core/formats/cartridge/boot_rom_file.h"
#include "ui/actions/action_list.h"
#include "ui/audio/device_watcher.h"
#include "ui/common/languages.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/settings/form.h"
#include "ui/dialogs/settings/pages.h"
#include "ui/play/game_files.h"

namespace dotwire {
namespace {

void list_devices(QComboBox& box, const SoundDevices& devices, const QString& chosen) {
    box.clear();
    box.addItem(Pages::tr("The system’s default"), QString());
    for (const SoundDevice& device : devices) {
        box.addItem(printable(device.description), device.id);
    }
    if (box.findData(chosen) < 0 && !chosen.isEmpty()) {
        box.addItem(Pages::tr("%1 (not connected)").arg(printable(chosen)), chosen);
    }
    box.setCurrentIndex(std::max(0, box.findData(chosen)));
}

void add_devices(Form* form, Settings& settings) {
    auto* box = new QComboBox;
    box->setObjectName(setting::audio_device.key);
    list_devices(*box, {}, settings.get(setting::audio_device));
    DeviceWatcher* watcher = &DeviceWatcher::instance();
    QObject::connect(watcher, &DeviceWatcher::answered, box,
                     [box, &settings, listed = SoundDevices()](const SoundDevices& devices) mutable {
                         // Filling it again would disturb a user who is choosing.
                         if (std::exchange(listed, devices) != devices) {
                             list_devices(*box, devices, settings.get(setting::audio_device));
                         }
                     });
    watcher->ask();
    // A sound server that starts later tells nobody.
    auto* timer = new QTimer(box);
    QObject::connect(timer, &QTimer::timeout, watcher, &DeviceWatcher::ask);
    timer->start(std::chrono::seconds(1));
    QObject::connect(box, &QComboBox::activated, box, [box, &settings] {
        settings.set(setting::audio_device, box->currentData().toString());
    });
    form->rows().addRow(Pages::tr("&Device"), box);
}

// The choices of the Model menu, in its order.
void add_models(Form* form, Settings& settings) {
    auto* box = new QComboBox;
    std::vector<ModelChoice> choices;
    for (const ActionEntry& entry : action_list()) {
        if (entry.action == Action::AutomaticModel || entry.action == Action::ChooseModel) {
            box->addItem(without_mnemonic(menu_text(entry)));
            choices.push_back(entry.action == Action::ChooseModel ? ModelChoice(Model(entry.value))
                                                                  : std::nullopt);
        }
    }
    box->setMaxVisibleItems(box->count());
    form->follow([box, choices, &settings] {
        box->setCurrentIndex(
            static_cast<int>(std::ranges::find(choices, settings.model()) - choices.begin()));
    });
    QObject::connect(box, &QComboBox::activated, box,
                     [choices, &settings](int index) { settings.set_model(choices.at(index)); });
    box->setObjectName(setting::model_key);
    form->rows().addRow(Pages::tr("&Model"), box);
}

void add_console(Form* form, Settings& settings) {
    add_models(form, settings);
    form->add_choice(
        Pages::tr("Memory at po&wer-on"),
        {Pages::tr("Noise, as in a real console"), Pages::tr("Zeros, which some homebrew needs")},
        setting::initial_ram);
}

void add_languages(Form* form, Settings& settings) {
    auto* box = new QComboBox;
    box->setObjectName(setting::language.key);
    box->addItem(Pages::tr("The system’s language"), QString());
    for (const auto& [code, name] : languages()) {
        box->addItem(name, code);
    }
    form->follow([box, &settings] {
        box->setCurrentIndex(std::max(0, box->findData(settings.get(setting::language))));
    });
    QObject::connect(box, &QComboBox::activated, box,
                     [box, &settings] { settings.set(setting::language, box->currentData().toString()); });
    form->rows().addRow(Pages::tr("&Language"), box);
    form->add_remark(Pages::tr("Another language applies the next time you start Dotwire."));
}

std::function<QString(const QString&)> boot_rom_check(Model model) {
    return [model](const QString& path) {
        try {
            read_boot_rom(to_path(path), model);
            return QString();
        } catch (const Error& error) {
            return translated(error.message());
        }
    };
}

}  // namespace

QWidget* make_audio_page(Settings& settings) {
    auto* form = new Form(settings);
    form->add_number(Pages::tr("&Volume"), Pages::tr("%1%"), setting::volume);
    add_devices(form, settings);
    form->add_number(Pages::tr("&Latency"), Pages::tr("%1 ms"), setting::latency);
    form->add_remark(Pages::tr("Raise it if the sound crackles."));
    form->add_flag(Pages::tr("Channels"), Pages::tr("Pulse &1"), setting::channels[0]);
    form->add_flag({}, Pages::tr("Pulse &2"), setting::channels[1]);
    form->add_flag({}, Pages::tr("&Wave"), setting::channels[2]);
    form->add_flag({}, Pages::tr("&Noise"), setting::channels[3]);
    return form;
}

QWidget* make_console_page(Settings& settings) {
    auto* form = new Form(settings);
    add_console(form, settings);
    form->add_remark(Pages::tr("These apply the next time you open this game."));
    return form;
}

QWidget* make_system_page(Settings& settings) {
    auto* form = new Form(settings);
    add_languages(form, settings);
    add_console(form, settings);
    form->add_file(Pages::tr("&Game Boy boot ROM"), setting::dmg_boot_rom, boot_rom_check(Model::Dmg));
    form->add_file(Pages::tr("&Color boot ROM"), setting::cgb_boot_rom, boot_rom_check(Model::CgbE));
    form->add_folder(Pages::tr("&Battery saves"), Pages::tr("Beside each cartridge"), setting::saves_folder);
    form->add_remark(Pages::tr("These five apply to the next game you open. No boot ROM is needed."));
    form->add_folder(Pages::tr("&States"), to_qstring(default_states_folder()), setting::states_folder);
    form->add_folder(Pages::tr("Scree&nshots"), to_qstring(default_screenshots_folder()),
                     setting::screenshots_folder);
    form->add_flag({}, Pages::tr("&Pause while another program has the focus"), setting::pause_in_background);
    form->add_flag({}, Pages::tr("Offer to &resume a game where it was closed"), setting::offer_resume);
    return form;
}

QWidget* make_speed_page(Settings& settings) {
    auto* form = new Form(settings);
    const auto times = [](int factor) { return Pages::tr("%n times the speed", nullptr, factor); };
    form->add_choice(Pages::tr("&Fast-forward"),
                     {times(2), times(4), times(8), times(16), Pages::tr("As fast as possible")},
                     setting::fast_forward_limit);
    form->add_number(Pages::tr("Frames to run ahea&d"), "%1", setting::run_ahead);
    form->add_remark(
        Pages::tr("Takes away the game’s own delay after a button. Too many make the picture jump."));
    form->add_flag({}, Pages::tr("&Keep in step with a display of 60 or 120 Hz"), setting::display_lock);
    return form;
}

}  // namespace dotwire
