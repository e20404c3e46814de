/** A firm's own solver, rule and prices. */
@NonNullByDefault
package com.example.house;

import org.eclipse.jdt.annotation.NonNullByDefault;
