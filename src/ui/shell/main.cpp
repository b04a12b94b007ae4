// The start of the site's program. The page then tells it the address, which says what to show.
#include "ui/shell/application.hpp"

int main() { // NOLINT(bugprone-exception-escape): the page shows it
    rasterscope::run_window({rasterscope::Editor()});
}
