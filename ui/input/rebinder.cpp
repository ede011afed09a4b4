#include "ui/input/rebinder.h"

#include "ui/input/key_names.h"
#include "ui/input/pad_shortcuts.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

bool belongs_to(const Binding& binding, const BindTarget& target) {
    return target.action == nullptr && binding.control == target.control && binding.player == target.player;
}

}  // namespace

void Rebinder::listen(BindTarget target, Mode mode) {
    targets_ = {target};
    mode_ = mode;
    chord_ = 0;
    may_take_from_other_player_ = false;
    clash_.reset();
    emit changed();
}

void Rebinder::listen_for_all(std::size_t player) {
    using enum Control;
    listen({Up, player});
    for (const Control control : {Down, Left, Right, A, B, Start, Select}) {
        targets_.push_back({control, player});
    }
}

void Rebinder::take(HostInput input, const QKeySequence& keys) {
    if (!listening()) {
        return;
    }
    if (targets_.front().action == nullptr || !keys.isEmpty()) {
        settle({input, keys, owner_of(input, keys)});
    } else {
        chord_ |= chord_of_input(input);
    }
}

void Rebinder::finish_chord() {
    if (const PadChord chord = std::exchange(chord_, 0); chord != 0 && listening()) {
        settle({0, {}, owner_of(chord), chord});
    }
}

bool Rebinder::is_other_players(const Press& press) const {
    return press.owner && press.owner->action == nullptr && press.owner->player != targets_.front().player;
}

bool Rebinder::takes_spare_key(const Press& press) const {
    return is_other_players(press) && is_spare_key({press.input, press.owner->control, press.owner->player});
}

void Rebinder::settle(const Press& press) {
    // One that is about to be asked for anyway is no clash.
    if (press.owner && std::ranges::find(targets_, *press.owner) == targets_.end() &&
        !takes_spare_key(press) && !(may_take_from_other_player_ && is_other_players(press))) {
        clash_ = press;
        emit changed();
    } else {
        assign(press);
    }
}

void Rebinder::swap() {
    if (const std::optional<Press> press = std::exchange(clash_, std::nullopt)) {
        may_take_from_other_player_ |= is_other_players(*press);
        assign(*press);
    }
}

void Rebinder::cancel() {
    targets_.clear();
    clash_.reset();
    emit changed();
}

void Rebinder::clear(BindTarget target) {
    cancel();
    if (target.action != nullptr) {
        settings_.set_shortcut(*target.action, {});
        set_pad_chords(settings_, *target.action, {});
        return;
    }
    Bindings bindings = settings_.bindings();
    std::erase_if(bindings, [&](const Binding& binding) { return belongs_to(binding, target); });
    settings_.set_bindings(bindings);
}

std::optional<BindTarget> Rebinder::target() const {
    return targets_.empty() ? std::nullopt : std::optional(targets_.front());
}

std::optional<BindTarget> Rebinder::owner_of(HostInput input, const QKeySequence& keys) const {
    const BindTarget& target = targets_.front();
    for (const ActionEntry& entry : action_list()) {
        if (&entry != target.action && !keys.isEmpty() && settings_.shortcut(entry) == keys) {
            return BindTarget{.action = &entry};
        }
    }
    const bool is_chord =
        keys[0].keyboardModifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    for (const Binding& binding : settings_.bindings()) {
        // Each player has a pad of their own.
        const bool same = binding.input == input && (!is_pad(input) || binding.player == target.player);
        if (same && !is_chord && !belongs_to(binding, target)) {
            return BindTarget{binding.control, binding.player};
        }
    }
    return is_pad(input) ? owner_of(chord_of_input(input)) : std::nullopt;
}

std::optional<BindTarget> Rebinder::owner_of(PadChord chord) const {
    const ActionEntry* wanting = targets_.front().action;
    for (const Binding& binding : settings_.bindings()) {
        if (wanting != nullptr && chord_of_input(binding.input) == chord) {
            return BindTarget{binding.control, binding.player};
        }
    }
    for (const PadShortcut& shortcut : pad_shortcuts(settings_, targets_.front().player)) {
        if (shortcut.chord == chord && shortcut.command != wanting) {
            return BindTarget{.action = shortcut.command};
        }
    }
    return std::nullopt;
}

std::optional<HostInput> Rebinder::replaced_by(HostInput input) const {
    for (const Binding& binding : settings_.bindings()) {
        if (mode_ == Mode::Replace && belongs_to(binding, targets_.front()) &&
            is_pad(binding.input) == is_pad(input) && binding.input != input) {
            return binding.input;
        }
    }
    return std::nullopt;
}

bool Rebinder::can_swap() const {
    if (!clash_ || !clash_->owner || clash_->chord != 0) {
        return false;
    }
    const ActionEntry* action = targets_.front().action;
    return clash_->owner->action != nullptr ? action != nullptr && !settings_.shortcut(*action).isEmpty()
                                            : replaced_by(clash_->input).has_value();
}

void Rebinder::take_chord_from(const ActionEntry& command, PadChord chord) {
    std::vector<PadChord> chords = pad_chords(settings_, command);
    std::erase(chords, chord);
    set_pad_chords(settings_, command, chords);
}

// Commands are the same on all pads, so every player gives the button up.
void Rebinder::assign_chord(const Press& press) {
    if (Bindings bindings = settings_.bindings(); std::erase_if(bindings, [&](const Binding& binding) {
                                                      return chord_of_input(binding.input) == press.chord;
                                                  }) != 0) {
        settings_.set_bindings(bindings);
    }
    for (const ActionEntry& command : action_list()) {
        take_chord_from(command, press.chord);
    }
    set_pad_chords(settings_, *targets_.front().action, {press.chord});
    cancel();
}

void Rebinder::assign(const Press& press) {
    if (press.chord != 0) {
        assign_chord(press);
        return;
    }
    const BindTarget target = targets_.front();
    Bindings bindings = settings_.bindings();
    if (press.owner && press.owner->action != nullptr && is_pad(press.input)) {
        take_chord_from(*press.owner->action, chord_of_input(press.input));
    } else if (press.owner && press.owner->action != nullptr) {
        settings_.set_shortcut(*press.owner->action, target.action != nullptr
                                                         ? settings_.shortcut(*target.action)
                                                         : QKeySequence());
    } else if (press.owner) {
        std::erase(bindings, Binding{press.input, press.owner->control, press.owner->player});
        if (const std::optional<HostInput> freed = replaced_by(press.input);
            freed && !takes_spare_key(press)) {
            bindings.push_back({*freed, press.owner->control, press.owner->player});
        }
    }

    if (target.action != nullptr) {
        settings_.set_shortcut(*target.action, press.keys);
    } else {
        std::erase_if(bindings, [&](const Binding& binding) {
            return belongs_to(binding, target) &&
                   (mode_ == Mode::Replace ? is_pad(binding.input) == is_pad(press.input)
                                           : binding.input == press.input);
        });
        bindings.push_back({press.input, target.control, target.player});
    }
    settings_.set_bindings(bindings);
    targets_.pop_front();
    emit changed();
}

QString Rebinder::name_of(const BindTarget& target) {
    return target.action != nullptr
               ? tr("“%1”").arg(full_name(*target.action))
               : tr("player %1’s %2").arg(target.player + 1).arg(KeyNames::name(target.control));
}

QString Rebinder::prompt() const {
    if (targets_.empty()) {
        return {};
    }
    const BindTarget& target = targets_.front();
    if (clash_ && clash_->owner) {
        const QString pressed = clash_->chord != 0         ? chord_name(clash_->chord)
                                : target.action != nullptr ? clash_->keys.toString(QKeySequence::NativeText)
                                                           : KeyNames().name(clash_->input);
        const QString clash = tr("%1 is already in use for %2.").arg(pressed, name_of(*clash_->owner));
        return targets_.size() > 1 && is_other_players(*clash_)
                   ? clash + ' ' + tr("Your answer also counts for that player’s other keys.")
                   : clash;
    }
    return (target.action != nullptr
                ? tr("Press the keys, or one or more buttons of a pad, for %1. Escape cancels.")
                : tr("Press a key or a pad’s button for %1. Escape cancels."))
        .arg(name_of(target));
}

}  // namespace dotwire
