#pragma once

#include "lab/process/descriptor.hpp"

#include <functional>

namespace rasterscope {

/// A process that tidies up after this one, however this one ends: by a signal, a closed pipe or a kill.
///
/// It holds one end of a line, and its time has come when nothing more can be read there. Before a signal
/// ends this process, that waits for each keeper, the newest first.
class Keeper {
public:
    /// `keep` runs in the new process, with the number of its end of the line. It has every signal blocked.
    explicit Keeper(const std::function<void(int line)>& keep);
    Keeper(const Keeper&) = delete;
    Keeper& operator=(const Keeper&) = delete;
    /// Waits until it has tidied up.
    ~Keeper();

    const Descriptor& line() const { return line_.near; }

    /// For `keep`, once it has no more use for what it has inherited: it closes every other descriptor, and
    /// leaves the group that a terminal's signals go to.
    static void stand_apart(int line);

private:
    Connection line_ = Connection::make();
    int id_ = 0;
};

} // namespace rasterscope
