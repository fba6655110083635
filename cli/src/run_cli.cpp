#include <vorolab/cli/main.hpp>

#include <iostream>
#include <new>

#include <CLI/CLI.hpp>

#include "command.hpp"

namespace vorolab {
namespace {

using detail::Command;

CLI::Option* bind_flag(CLI::App& app, const detail::Flag& flag) {
  if (auto* const* on = std::get_if<bool*>(&flag.target)) {
    return app.add_flag(flag.names, **on, flag.help);
  }
  if (auto* const* text = std::get_if<std::string*>(&flag.target)) {
    return app.add_option(flag.names, **text, flag.help)->capture_default_str();
  }
  auto& list = *std::get<std::vector<std::string>*>(flag.target);
  return app.add_option(flag.names, list, flag.help)->allow_extra_args(flag.names[0] != '-');
}

int run_command(const Command& command) {
  try {
    const int status = command.run();
    if (std::cout.flush()) return status;
    std::cerr << "vorolab: cannot write to standard output\n";
  } catch (const std::bad_alloc&) {
    std::cerr << "vorolab: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "vorolab: " << error.what() << '\n';
  }
  return detail::exit_bad_input;
}

}  // namespace

int run_cli(int argc, const char* const* argv) {
  std::vector<Command> commands;
  detail::add_compute_commands(commands);
  detail::add_check_commands(commands);
  detail::add_study_commands(commands);

  CLI::App app("Computes, checks and times Voronoi diagrams.", "vorolab");
  app.set_version_flag("--version", "vorolab " VOROLAB_VERSION);
  app.footer("Exit status: 0 fine, 1 a check failed, 2 bad input or usage.");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App& sub = *app.add_subcommand(command.name, command.summary);
    sub.footer(command.example.empty() ? "" : "Example: " + command.example);
    sub.group(command.hidden ? "" : "Commands");
    for (const auto& flag : command.flags) {
      bind_flag(sub, flag)->required(flag.required)->type_name("");
    }
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? detail::exit_ok : detail::exit_bad_input;
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return run_command(command);
  }
  std::cerr << app.help();
  return detail::exit_bad_input;
}

}  // namespace vorolab
