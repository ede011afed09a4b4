#pragma once

#include "cli/run_options.h"
#include "core/net/lineup.h"
#include "core/net/wire/key_exchange.h"

namespace dotwire::cli {

// Those of `host` and `join`.
struct NetworkOptions {
    // Adds those that the two share.
    void declare(Command& command, net::Role role);
    // Throws UsageError.
    void check();
    net::Terms terms() const;

    // With this computer's consoles alone.
    RunOptions run;
    CartridgeArgument partner;
    std::vector<std::filesystem::path> partner_files;
    // A host makes one up if this is empty.
    std::string code;
    std::filesystem::path mismatch_report;

    // The rest is a host's. No number of players means one guest.
    u8 players = 0;
    bool one_console = false;
    bool announce = false;
    bool open_port = false;
};

}  // namespace dotwire::cli
