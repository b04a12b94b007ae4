#include "check/matching/tables/table_fit.hpp"

namespace rasterscope {
namespace {

/// A table in any order, or a ring, is searched this far for the sample's rows.
constexpr std::size_t most_searched_rows = 64;

/// The first rows and directions that are worth trying.
std::vector<std::pair<Coord, Coord>> starts_in(const FactTable& table, Coord rows, Coord reached) {
    const auto size = static_cast<Coord>(table.size);
    std::vector<std::pair<Coord, Coord>> all;
    const auto add = [&](Coord start, Coord direction) {
        if (start >= 0 && start < size &&
            std::count(all.begin(), all.end(), std::pair(start, direction)) == 0)
            all.emplace_back(start, direction);
    };
    for (const Coord start :
         {reached, Coord{0}, Coord{1}, reached - 1, reached + 1, size - rows, size - rows - 1})
        add(start, 1);
    for (Coord start = 0;
         table.order == FactTable::Order::ring && start < static_cast<Coord>(most_searched_rows); ++start)
        add(start, 1);
    if (table.order == FactTable::Order::either_way || table.order == FactTable::Order::any)
        add(size - 1, -1);
    if (table.order == FactTable::Order::any)
        add(0, 0);
    return all;
}

/// The row of a table in any order that has the most of a sampled row's values.
Coord likest_row(const Overlap& overlap, std::size_t i, std::span<const std::string> labels) {
    const FactTable& table = overlap.book.table(overlap.table);
    std::pair<double, Coord> best{-1, 0};
    for (std::uint32_t row = 0; row < std::min(table.size, most_searched_rows); ++row) {
        double likeness = (overlap.book.picks(overlap.table, row, labels) ? 1 : 0) + (row == i ? 0.1 : 0);
        for (std::size_t c = 0; c < overlap.sample.columns.size(); ++c) {
            double most = 0;
            for (std::uint32_t fact = 0; fact < table.columns.size() && !overlap.sample.is_counter[c]; ++fact)
                if (overlap.book.holds({overlap.table, fact, row}, overlap.sample.columns[c][i].values))
                    most = std::max(most, 1 + 0.3 * static_cast<int>(overlap.headings[c][fact]));
            likeness += most;
        }
        best = std::max(best, std::pair(likeness, -Coord{row}));
    }
    return -best.second;
}

std::vector<Coord> rows_from(const Answer& answer, const Overlap& overlap, Coord start, Coord direction) {
    const FactTable& table = overlap.book.table(overlap.table);
    std::vector<Coord> rows;
    for (std::size_t i = 0; i < overlap.sample.rows(); ++i) {
        const Coord row = start + static_cast<Coord>(i) * direction;
        if (direction == 0)
            rows.push_back(likest_row(overlap, i, answer.claims[overlap.sample.grid.rows[i][0].first].words));
        else
            rows.push_back(table.order == FactTable::Order::ring ? row % static_cast<Coord>(table.size)
                                                                 : row);
    }
    return rows;
}

/// Gives each column of a grid the best pairing that goes with those before.
class ColumnAssigner {
public:
    /// The first column of decision values has to have `shift`.
    ColumnAssigner(const Overlap& overlap, const std::vector<Pairing>& pairings, int shift)
        : overlap_(overlap), sample_(overlap.sample), table_(overlap.book.table(overlap.table)),
          pairings_(pairings), shift_(shift), columns_(sample_.columns.size()) {}

    TableFit run(Coord direction) {
        // A fact serves a second column only if that can be no other.
        for (const bool may_reuse : {false, true})
            for (const Pairing& pair : pairings_)
                if (!columns_[pair.column] && suits(pair, may_reuse)) {
                    columns_[pair.column] = pair;
                    taken_.push_back(pair);
                    stated_ |= fact_of(pair).states;
                }
        if (!is_credible())
            return {};
        if (table_.walks && (stated_ == states_x || stated_ == states_y))
            add_other_axis(stated_ == states_x ? "y" : "x");
        const double total = score() - (direction == 1 ? 0 : 0.01);
        return {overlap_.table, overlap_.rows[0], direction, columns_,
                has_y_before_x() || !covers_enough() ? 0 : total};
    }

private:
    const FactColumn& fact_of(const Pairing& pair) const { return table_.columns[pair.fact]; }
    bool decides(const Pairing& pair) const { return fact_of(pair).is_decision && fact_of(pair).part; }
    template <class Test>
    static bool any_of(const std::vector<Pairing>& pairs, Test test) {
        return std::any_of(pairs.begin(), pairs.end(), test);
    }

    bool suits(const Pairing& pair, bool may_reuse) const {
        const FactColumn& fact = fact_of(pair);
        const bool is_counter = sample_.is_counter[pair.column];
        // Row numbers pass for a circle's x only if nothing else is.
        if (is_counter && pair.heading <= Heading::silent && any_of(pairings_, [&](const Pairing& other) {
                return other.column > pair.column && other.fact == pair.fact && other.agrees_plainly();
            }))
            return false;
        if (decides(pair) && pair.shift != shift_ &&
            !any_of(taken_, [&](const Pairing& other) { return decides(other); }))
            return false;
        // Any other value is shifted only beside its unshifted self, as x(k+1) is beside x(k).
        if (pair.shift != 0 && !fact.is_decision &&
            (stated_ == states_nothing || (stated_ & fact.states) != fact.states))
            return false;
        // The same heading again may be that of the table's second half.
        const auto& headings = sample_.grid.headings;
        if (!pair.agrees_plainly() && any_of(taken_, [&](const Pairing& other) {
                return fact_of(other).name == fact.name && headings[other.column] == headings[pair.column];
            }))
            return false;
        if (any_of(taken_, [&](const Pairing& other) {
                return other.fact == pair.fact && other.shift == pair.shift;
            }))
            return may_reuse && !is_counter && pair.agrees_plainly();
        return may_reuse || pair.heading == Heading::names || !any_of(pairings_, [&](const Pairing& other) {
                   return other.column == pair.column && other.share > pair.share + 0.2;
               });
    }

    /// Some column has to agree by half, or be named in a table of pixels.
    bool is_credible() const {
        return any_of(taken_, [&](const Pairing& pair) {
            const bool is_named = pair.heading == Heading::names;
            if (sample_.is_counter[pair.column] && !is_named && columns_.size() > 2)
                return false;
            return pair.share >= 0.5 || (is_named && table_.walks && !sample_.grid.are_sentences);
        });
    }

    bool covers_enough() const {
        std::size_t placed = 0;
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            const bool is_empty = std::all_of(sample_.columns[c].begin(), sample_.columns[c].end(),
                                              [](const CellValues& cell) { return cell.values.empty(); });
            placed += columns_[c] || sample_.is_counter[c] || is_empty ? 1 : 0;
        }
        return (sample_.grid.are_sentences || table_.order == FactTable::Order::ring ? placed : 3 * placed) >=
               columns_.size();
    }

    /// Unless headings say otherwise, that is a mistake and no layout.
    bool has_y_before_x() const {
        const auto states = [&](Stated axis) {
            return [this, axis](const std::optional<Pairing>& pair) {
                return pair && fact_of(*pair).states == axis;
            };
        };
        const auto x = std::find_if(columns_.begin(), columns_.end(), states(states_x));
        return x != columns_.end() && (*x)->heading <= Heading::silent &&
               std::any_of(columns_.begin(), x, states(states_y)) &&
               std::none_of(x, columns_.end(), states(states_y));
    }

    /// A table of pixels has both x and y, however wrong one of them is.
    void add_other_axis(std::string_view axis) {
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            const std::size_t beside = axis == "y" ? c - 1 : c + 1;
            if (columns_[c] || beside >= columns_.size() || !columns_[beside] ||
                fact_of(*columns_[beside]).states == states_nothing ||
                sample_.columns[c].back().values.size() != 1)
                continue;
            const auto other =
                std::find_if(table_.columns.begin(), table_.columns.end(), [&](const FactColumn& one) {
                    return one.name == axis && one.convention == fact_of(*columns_[beside]).convention;
                });
            if (other != table_.columns.end())
                taken_.push_back(columns_[c].emplace(
                    Pairing{c, static_cast<std::uint32_t>(other - table_.columns.begin())}));
            return;
        }
    }

    double score() const {
        // Between equals, a polygon of the same size wins, then a table that answers the question, then one
        // with an order.
        double total =
            (table_.order == FactTable::Order::ring && table_.size == sample_.grid.rows.size() ? 1.2 : 0) +
            (table_.is_result()                      ? 0.02
             : table_.order == FactTable::Order::any ? -0.1
                                                     : 0);
        std::vector<Pairing> worked;
        for (const Pairing& pair : taken_) {
            const bool is_worked = table_.recurrence && fact_of(pair).part;
            total += pair.score - (is_worked ? pair.agreement : 0);
            if (is_worked)
                worked.push_back(pair);
        }
        return total + (worked.empty() ? 0 : worth_as_worked(overlap_, worked));
    }

    const Overlap& overlap_;
    const GridSample& sample_;
    const FactTable& table_;
    const std::vector<Pairing>& pairings_;
    int shift_;
    std::vector<std::optional<Pairing>> columns_;
    std::vector<Pairing> taken_;
    unsigned stated_ = states_nothing;
};

} // namespace

std::optional<TableFit> best_fit(const Ledger& ledger, const AnswerGrid& grid,
                                 const std::vector<Coord>& reached) {
    const FactBook& book = ledger.book;
    const GridSample sample(ledger, grid);
    TableFit best;
    for (std::uint32_t t = 1; t < book.facts.tables.size(); ++t) {
        const FactTable& table = book.table(t);
        // Sentences are better read one by one, unless a slip has to be followed down them.
        if ((grid.are_sentences && !table.recurrence) ||
            (table.role == FactTable::Role::given && grid.rows.size() < table.size))
            continue;
        std::vector<std::vector<Heading>> headings(grid.width);
        for (std::size_t c = 0; c < grid.width; ++c)
            for (std::uint32_t fact = 0; fact < table.columns.size(); ++fact)
                headings[c].push_back(heading_for(book, {t, fact}, grid.headings[c]));
        for (const auto& [start, direction] : starts_in(table, std::ssize(grid.rows), reached[t])) {
            Overlap overlap{book, sample, t, headings};
            overlap.rows = rows_from(ledger.answer, overlap, start, direction);
            const std::vector<Pairing> pairings = pairings_in(overlap);
            for (const int shift : table.recurrence ? std::vector{0, -1, 1} : std::vector{0})
                if (TableFit fit = ColumnAssigner(overlap, pairings, shift).run(direction);
                    fit.score > best.score)
                    best = std::move(fit);
        }
    }
    return best.score > 0 ? std::optional(best) : std::nullopt;
}

} // namespace rasterscope
