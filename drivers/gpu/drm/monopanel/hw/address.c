// SPDX-License-Identifier: GPL-2.0-only
/* How a controller's RAM is addressed: described to the planner, and spelt as commands. Pure. */

#include <linux/math.h>

#include "chips/commands.h"
#include "hw/address.h"

/* Return: all but the prices. */
struct monopanel_target monopanel_target_of(const struct monopanel_config *config)
{
	const struct monopanel_chip *chip = config->panel->chip;

	return (struct monopanel_target) {
		.columns = chip->transposed ? chip->rows : chip->columns,
		.pages = DIV_ROUND_UP(chip->transposed ? chip->columns : chip->rows,
				      MONOPANEL_PAGE_ROWS),
		.rows = config->glass.height,
		.has_window = chip->has_window,
		.fixed_start = chip->fixed_start,
		.leaves_page = chip->leaves_page,
		.transposed = chip->transposed,
		.long_start = chip->start_line,
		.spare_columns = chip->columns - config->glass.column - config->glass.width,
	};
}

void monopanel_queue_address(struct monopanel_queue *queue, const struct monopanel_chip *chip,
			     const struct monopanel_write *write, bool windowed)
{
	const struct monopanel_area *area = &write->area;

	if (write->set_page && windowed)
		monopanel_command(queue, SSD13XX_PAGE_RANGE, area->page,
				  area->page + area->pages - 1);
	else if (write->set_page)
		chip->dialect->page(queue, area->page);

	if (write->set_column && windowed)
		monopanel_command(queue, SSD13XX_COLUMN_RANGE, area->column,
				  area->column + area->columns - 1);
	else if (write->set_column)
		chip->dialect->column(queue, area->column);
}

void monopanel_queue_icon_address(struct monopanel_queue *queue, const struct monopanel_chip *chip)
{
	const struct monopanel_write icons = { { .page = chip->icon_page }, true, true };

	monopanel_queue_address(queue, chip, &icons, false);
}

static void monopanel_queue_start_line(struct monopanel_queue *queue, unsigned int start,
				       const struct monopanel_config *config)
{
	const struct monopanel_chip *chip = config->panel->chip;

	if (!chip->has_row_offset)
		start = (start + config->row_offset) % chip->rows;

	if (chip->start_line)
		monopanel_command(queue, chip->start_line, start);
	else
		monopanel_command(queue, MONOPANEL_CMD_START_LINE | start);
}

void monopanel_queue_preamble(struct monopanel_queue *queue, const struct monopanel_plan *plan,
			      const struct monopanel_config *config)
{
	if (plan->preamble.enter_window_mode)
		monopanel_command(queue, SSD13XX_ADDRESSING_MODE, SSD13XX_MODE_HORIZONTAL);

	if (plan->preamble.open_window) {
		const struct monopanel_target target = monopanel_target_of(config);
		const struct monopanel_write whole = {
			{ .pages = target.pages, .columns = target.columns }, true, true
		};

		monopanel_queue_address(queue, config->panel->chip, &whole, true);
	}

	if (plan->preamble.enter_page_mode)
		monopanel_command(queue, SSD13XX_ADDRESSING_MODE, SSD13XX_MODE_PAGE);

	if (plan->preamble.set_start)
		monopanel_queue_start_line(queue, plan->start, config);
}
