#include "core/runtime/accessories.h"

#include "core/session/link/printer_link.h"

namespace dotwire {

const Printer* Accessories::printer() const {
    const auto* link = seated_.seats().empty() ? nullptr : seated_.session().device<PrinterLink>();
    return link != nullptr ? &link->printer() : nullptr;
}

void Accessories::make_room() {
    if (seated_.session().linked()) {
        throw Error(translatable("net", "This game is linked to another window. Disconnect it first."));
    }
    unplug();
}

void Accessories::plug_in_printer() {
    make_room();
    seated_.session().plug_in(std::make_unique<PrinterLink>());
    follow_state();
}

void Accessories::plug_in_program(bgb::Side side, net::Address address) {
    make_room();
    program_.emplace(seated_.session(), side, address);
}

void Accessories::unplug() {
    program_.reset();
    if (printer() != nullptr) {
        follow_paper();
        for (Sheet& sheet : printer()->sheets_to_come(true)) {
            hand_over(std::move(sheet));
        }
        seated_.session().plug_in(nullptr);
    }
}

NativeHandle Accessories::serve(HostClock::time_point now, bool paused) {
    if (printer() != nullptr) {
        follow_paper();
    }
    try {
        if (program_) {
            program_->serve(now, paused);
            return program_->native_handle();
        }
    } catch (const Error& error) {
        ending_ = std::make_shared<Message>(error.message());
        program_.reset();
    }
    return no_handle;
}

// The count also goes down, in a rewind.
void Accessories::follow_paper() {
    const Paper& paper = printer()->paper();
    if (paper.sheets_finished() > sheets_seen_) {
        hand_over(paper.sheet());
    }
    sheets_seen_ = paper.sheets_finished();
    if (!paper.hanging()) {
        hanging_.reset();
    } else if (!hanging_ || hanging_->rows() != paper.rows()) {
        hanging_ = std::make_shared<Sheet>(paper.sheet());
    }
}

void Accessories::hand_over(Sheet sheet) {
    FrontendChannels& channels = seated_.seat(0).channels();
    channels.sheets.enqueue(std::move(sheet));
    channels.wake_event.notify();
}

void Accessories::follow_state() {
    sheets_seen_ = printer() != nullptr ? printer()->paper().sheets_finished() : 0;
    hanging_.reset();
}

AccessoryStatus Accessories::status() const {
    using enum AccessoryStatus::Kind;
    AccessoryStatus status{.ending = ending_};
    if (const dotwire::Printer* plugged = printer()) {
        status.kind = Printer;
        status.printing = plugged->busy();
        status.hanging = hanging_;
    } else if (program_) {
        status.kind = program_->linked() ? Program : seated_.session().can_undo() ? Listening : Calling;
        status.address = program_->address();
        status.waiting = program_->noticeably_waiting();
    }
    return status;
}

}  // namespace dotwire
