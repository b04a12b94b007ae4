#pragma once

#include "lab/process/keeper.hpp"

#include <map>
#include <optional>
#include <vector>

namespace rasterscope {

/// A child process. It is killed with this object or with this process, and all that it has started ends when
/// it does. Its words go to it as they are, through no shell, and it starts with every signal as usual.
class Child {
public:
    /// `descriptors` maps the child's numbers to open ones. Throws if the program cannot be started.
    Child(std::vector<std::string> words, const std::map<int, int>& descriptors, std::size_t stack_bytes = 0);

    /// As waitpid gives it. Empty while it runs.
    std::optional<int> status();
    int wait();
    void signal(int number) const;

private:
    std::optional<Keeper> keeper_; ///< its parent, which is sent signals for it and sends back its status
    std::optional<int> status_;
};

struct Printed {
    bool succeeded;
    std::string text; ///< standard output and standard error
};

/// Runs a tool to its end, or fails it at the limit for a compiler.
Printed run_tool(std::vector<std::string> words);

} // namespace rasterscope
