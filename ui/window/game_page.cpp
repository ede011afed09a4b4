#include "ui/window/game_page.h"

#include <QBoxLayout>
#include <QLocale>

#include "ui/actions/action_list.h"
#include "ui/audio/audio_output.h"
#include "ui/input/key_names.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/video_capture.h"
#include "ui/video/screen.h"
#include "ui/window/display_follower.h"
#include "ui/window/link_bar.h"
#include "ui/window/program_bar.h"
#include "ui/window/save_offer_bar.h"

namespace dotwire {
namespace {

constexpr int offer_ms = 15'000;

}  // namespace

GamePage::GamePage(const Settings& settings)
    : settings_(settings),
      screen_(new Screen(this)),
      save_offer_bar_(new SaveOfferBar(this)),
      link_bar_(new LinkBar(this)),
      program_bar_(new ProgramBar(this)) {
    save_offer_bar_->hide();
    link_bar_->hide();
    program_bar_->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(screen_, 1);
    column->addWidget(save_offer_bar_);
    column->addWidget(link_bar_);
    column->addWidget(program_bar_);

    connect(screen_, &Screen::offer_clicked, this, &GamePage::resume_clicked);
    connect(&settings, &Settings::changed, this, &GamePage::show_settings);
    offer_timer_.setSingleShot(true);
    connect(&offer_timer_, &QTimer::timeout, this, &GamePage::show_labels);
    show_settings();
}

void GamePage::show_player(Player* player) {
    if (player_ != nullptr) {
        player_->disconnect(this);
    }
    player_ = player;
    if (player == nullptr) {
        return;
    }
    connect(player, &Player::changed, this, &GamePage::show_state);
    connect(player, &Player::settings_changed, this, &GamePage::show_settings);
    connect(player, &Player::picture_ready, screen_, &Screen::show_picture);
    connect(player, &Player::note, screen_, &Screen::show_note);
    connect(player, &Player::traffic_seen, link_bar_, &LinkBar::show_traffic);
    connect(save_offer_bar_, &SaveOfferBar::accepted, player, &Player::accept_save_offer);
    connect(save_offer_bar_, &SaveOfferBar::declined, player, &Player::decline_save_offer);
    connect(program_bar_, &ProgramBar::unplug_clicked, player,
            [player] { player->session().unplug_accessory(); });
    new DisplayFollower(*player, *screen_);
    if (!settings_.trouble().isEmpty()) {
        screen_->show_note(settings_.trouble());
    }
    show_settings();
    show_state();
}

void GamePage::clear() {
    screen_->show_picture({});
    show_state();
}

void GamePage::offer_to_resume() {
    offer_timer_.start(offer_ms);
}

int GamePage::bars_height() const {
    const auto shown_height = [this](const QWidget& bar) { return bar.isHidden() ? 0 : height_of(bar); };
    return shown_height(*save_offer_bar_) + shown_height(*link_bar_) + shown_height(*program_bar_);
}

void GamePage::show_state() {
    show_labels();
    show_link();
    show_save_offer();
}

void GamePage::show_settings() {
    screen_->set_look(chosen_look(player_ != nullptr ? *player_->open_game().settings() : settings_));
    screen_->set_muted(is_silenced(settings_));
}

void GamePage::show_labels() {
    if (player_ == nullptr) {
        return;
    }
    const bool recording = player_->status().recording_sound || player_->status().recording_buttons ||
                           player_->video().recording();
    screen_->set_status(
        (player_->playback()->status() + (recording ? '\n' + tr("● Recording") : QString())).trimmed());

    const ResumePoint* offer = player_->resume_offer();
    if (offer == nullptr || player_->status().played || !offer_timer_.isActive()) {
        screen_->set_offer({});
        return;
    }
    const QString keys = settings_.shortcut(entry_for(Action::Resume)).toString(QKeySequence::NativeText);
    const QString time = QLocale().toString(offer->saved_at, QLocale::ShortFormat);
    const QString text = keys.isEmpty() ? tr("Click here to resume from %1").arg(time)
                                        : tr("Press %1 or click here to resume from %2").arg(keys, time);
    screen_->set_offer(text);
}

void GamePage::show_link() {
    const bool is_linked = player_ != nullptr && player_->linked();
    if (is_linked) {
        const SessionController& session = player_->session();
        link_bar_->set_player(
            player_->status().port, session.status().adapter,
            session.in_match()
                ? tr("Round trip %1 ms").arg(session.status().network.round_trip_ms)
                : KeyNames().summary(settings_.bindings(), session.controls_of(player_->seat())));
    }
    show_bar(*link_bar_, is_linked);
    show_bar(*program_bar_,
             player_ != nullptr && program_bar_->follow(player_->session().status().accessory));
}

void GamePage::show_save_offer() {
    // Accepting it would end a match.
    const bool wanted = player_ != nullptr && player_->save_offer() && !player_->session().in_match();
    if (wanted) {
        save_offer_bar_->set_offer(player_->save_offer().value_or(SaveOffer()));
    }
    show_bar(*save_offer_bar_, wanted);
}

int GamePage::height_of(const QWidget& bar) const {
    return bar.hasHeightForWidth() ? bar.heightForWidth(parentWidget()->width()) : bar.sizeHint().height();
}

void GamePage::show_bar(QWidget& bar, bool wanted) {
    if (bar.isHidden() == wanted) {
        const QSize new_size = window()->size() + QSize(0, height_of(bar) * (wanted ? 1 : -1));
        bar.setVisible(wanted);
        emit resize_wanted(new_size);
    }
}

}  // namespace dotwire
