#include "cli/network_options.h"

namespace dotwire::cli {

void NetworkOptions::declare(Command& command, net::Role role) {
    run.video = run.audio = false;
    run.declare_basics(command);
    for (const char* suffix : {"", "2"}) {
        ConsoleArguments& console = run.consoles.emplace_back();
        console.declare_inputs(command, suffix);
        console.declare_save(command, suffix);
    }
    // The other computers could not run it.
    std::erase_if(command.parameters,
                  [](const Parameter& each) { return each.name.starts_with("--boot-rom"); });
    std::ranges::find(command.parameters, "ROM2", &Parameter::name)->help =
        "That of a second player at this computer";
    run.make_optional(command, 2);

    partner.declare_option(command, "--partner",
                           "Another player's cartridge, if it differs. May be repeated");
    Parameter& partners = *std::ranges::find(command.parameters, "--partner", &Parameter::name);
    partners.repeatable = true;
    partners.take = [this, take = partners.take](const std::string& text) {
        take(text);
        partner_files.push_back(partner.file());
    };
    command.parameters.push_back(file_parameter(
        "--mismatch-report", "Where the report goes if two computers disagree. Default: standard error",
        mismatch_report));
    command.parameters.push_back({"--code", "CODE",
                                  role == net::Role::Guest ? "The host's code, unless an invitation has it"
                                                           : "What the guests must know. Default: a new one",
                                  [this](const std::string& text) {
                                      if (text.empty()) {
                                          throw UsageError("the code is empty");
                                      }
                                      code = text;
                                  }});
}

void NetworkOptions::check() {
    run.drop_absent_consoles();
    run.check({mismatch_report}, partner_files);
    if (players != 0 && players <= run.consoles.size()) {
        throw UsageError("--players counts those at this computer too, and leaves no room for a guest");
    }
    if (one_console && run.adapter) {
        throw UsageError("--one-console has no use for --adapter");
    }
}

net::Terms NetworkOptions::terms() const {
    using enum net::Wiring;
    return {players, one_console ? OneConsole : run.adapter ? Adapter : Cable};
}

}  // namespace dotwire::cli
